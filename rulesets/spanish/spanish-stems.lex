; Common and irregular Spanish words, model-labelled. The marks are explained in the rule file.

; ---- Verbs. The rule file knows these by their spelling alone ------------------------------------
((ser estar haber ir) (V ($COUNT 100)))
((tener hacer decir dar ver saber poner venir salir traer caer oír reír valer caber andar)
  (V ($COUNT 10)))
((hablar amar llamar llevar dejar pasar quedar tomar trabajar esperar entrar escuchar estudiar
  cambiar ayudar cantar bailar cenar lavar buscar tocar explicar llegar pagar cruzar realizar
  averiguar crear comer beber deber correr aprender vender temer creer leer conocer parecer nacer
  ofrecer vencer coger vivir subir recibir decidir partir permitir existir escribir abrir cubrir
  dirigir distinguir conducir producir construir incluir huir unir)
  (V))
((pensar cerrar comenzar despertar sentar entender encender defender sentir preferir mentir
  convertir)
  (V (CHANGE IE)))
(querer (V (CHANGE IE) ($COUNT 10)))
((contar encontrar recordar mostrar probar costar volar soñar volver resolver mover llover dormir
  morir)
  (V (CHANGE UE)))
(poder (V (CHANGE UE) ($COUNT 10)))
((pedir seguir repetir vestir elegir medir) (V (CHANGE I)))
((adquirir jugar) (V (CHANGE ADDS-E)))
((enviar confiar variar continuar actuar reunir prohibir) (V (CHANGE ACCENT)))
(sé (V ($OF saber (PRES) (1SG))))
(hay (V ($ALSO haber (PRES) (3SG)) ($COST 1)))

; ---- Nouns ---------------------------------------------------------------------------------------
((año día tiempo hombre mundo país libro coche papel árbol mes pan lápiz camión corazón autobús sofá
  café rey problema lugar trabajo nombre pueblo color)
  (N (GENDER MASC)))
((casa vida mujer mano ciudad noche vez luz voz canción nación flor calle mesa palabra parte ley
  agua verdad lengua)
  (N (GENDER FEM)))
((niño hijo amigo hermano gato perro profesor señor león dios)
  (N (GENDER MASC) (FEMININE PLUS)))
; The stress stays where it was, so the plural gains an accent; or there is no ending
(examen (N (GENDER MASC)))
(exámenes (N ($OF examen (PL))))
(imagen (N (GENDER FEM)))
(imágenes (N ($OF imagen (PL))))
(lunes (N (GENDER MASC)) (N ($OF lunes (PL))))
(crisis (N (GENDER FEM)) (N ($OF crisis (PL))))

; ---- Adjectives ----------------------------------------------------------------------------------
((bueno malo nuevo viejo alto bajo blanco negro rojo largo pequeño rico mucho) (ADJ))
((grande verde azul fácil difícil feliz importante mejor mayor joven) (ADJ (COMMON PLUS)))
(jóvenes (ADJ ($OF joven (PL))))
((español inglés francés alemán trabajador) (ADJ (FEMININE PLUS)))

; ---- The stress moves in these plurals ----
((carácter régimen espécimen) (N (GENDER MASC)))
(caracteres (N ($OF carácter (PL))))
(regímenes (N ($OF régimen (PL))))
(especímenes (N ($OF espécimen (PL))))

; ---- Verbs with a few forms of their own ----
((prever entrever bendecir maldecir freír) (V))
(prevé (V ($OF prever (PRES) (3SG))) (V ($OF prever (IMP) (2SG))))
(prevés (V ($OF prever (PRES) (2SG))))
(prevén (V ($OF prever (PRES) (3PL))))
(entrevé (V ($OF entrever (PRES) (3SG))) (V ($OF entrever (IMP) (2SG))))
(entrevés (V ($OF entrever (PRES) (2SG))))
(entrevén (V ($OF entrever (PRES) (3PL))))
(frito (V ($ALSO freír (PART) (MS))))
(frita (V ($ALSO freír (PART) (FS))))
(fritos (V ($ALSO freír (PART) (MP))))
(fritas (V ($ALSO freír (PART) (FP))))

; ---- The weekdays in -s have no plural ending ----
((martes miércoles jueves viernes) (N (GENDER MASC) (INVARIABLE PLUS)))

; ---- Nouns whose gender is not that of their ending ----
((avión gorrión sarampión bastión aluvión escorpión embrión mapa planeta tranvía mediodía pez
  ajedrez gorila pirata)
  (N (GENDER MASC)))
((análisis énfasis paréntesis oasis éxtasis) (N (GENDER MASC) (INVARIABLE PLUS)))
((foto moto labor coliflor sal cal señal catedral piel miel hiel cárcel col razón sazón red)
  (N (GENDER FEM)))
((radio capital cometa policía guía cura) (N (GENDER MASC)) (N (GENDER FEM)))

; ---- The word list has each gender of these as a noun of its own, and so misses the adjective ----
((acorazado anticorrosivo asirio colectivo conjunto contuso demostrativo descontento desvaído
  enfermo ilícito imperfecto infinito informativo intermedio presto prolijo relleno reseco submarino
  transatlántico)
  (ADJ))
; It has their diminutives as nouns too
((enfermillo enfermilla) (N $AMEND ($COST 9)))
