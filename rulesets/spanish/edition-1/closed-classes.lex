; The closed classes of Spanish, model-labelled. The marks are explained in closed-classes.morph.

; ---- Articles and demonstratives ----
((el uno este ese aquel) (DET (AGREES GENDER) ($COUNT 9000)))
(la (DET ($OF el (FEM))))
(los (DET ($OF el (PL))))
(un (DET (GENDER MASC) (NUM SG) ($ALSO uno) ($COUNT 9000)))
((este ese aquel éste ése aquél) (PRON (AGREES GENDER) ($COUNT 500)))
(esta (DET ($OF este (FEM))))
(estos (DET ($OF este (PL))))
(esa (DET ($OF ese (FEM))))
(esos (DET ($OF ese (PL))))
(aquella (DET ($OF aquel (FEM))))
(aquellos (DET ($OF aquel (PL))))
(ésta (PRON ($OF éste (FEM))))
(éstos (PRON ($OF éste (PL))))
(ésa (PRON ($OF ése (FEM))))
(ésos (PRON ($OF ése (PL))))
(aquélla (PRON ($OF aquél (FEM))))
(aquéllos (PRON ($OF aquél (PL))))
((esto eso aquello ello) (PRON (NUM SG) ($COUNT 500)))
; The contractions, which [TEXT] takes apart for Universal Dependencies
((al del) (ADP (ARTICLE PLUS) ($COUNT 9000)))

; ---- Possessives and quantifiers ----
((mi tu su) (DET (AGREES NUMBER) ($COUNT 5000)))
((nuestro vuestro mío tuyo suyo cuyo alguno ninguno todo otro mucho poco tanto cuanto cuánto cierto
  demasiado mismo)
  (DET (AGREES GENDER) ($COUNT 1000)) (PRON (AGREES GENDER) ($COUNT 500)))
((tal bastante) (DET (AGREES NUMBER) ($COUNT 500)))
((ambos varios sendos) (DET (GENDER MASC) (NUM PL) ($COUNT 500)))
(ambas (DET (GENDER FEM) (NUM PL) ($ALSO ambos) ($COUNT 500)))
(varias (DET (GENDER FEM) (NUM PL) ($ALSO varios) ($COUNT 500)))
(sendas (DET (GENDER FEM) (NUM PL) ($ALSO sendos)))
((cada demás qué) (DET ($COUNT 1000)))
(cualquiera (DET (NUM SG) ($COUNT 100)) (PRON (NUM SG) ($COUNT 100)))
(cualesquiera (DET (NUM PL) ($ALSO cualquiera)))

; ---- Before a noun, these are cut short ----
(algún (DET (GENDER MASC) (NUM SG) ($ALSO alguno) ($COUNT 500)))
(ningún (DET (GENDER MASC) (NUM SG) ($ALSO ninguno) ($COUNT 500)))
(cualquier (DET (NUM SG) ($ALSO cualquiera) ($COUNT 500)))
(buen (ADJ (GENDER MASC) ($ALSO bueno) ($COUNT 100)))
(mal (ADJ (GENDER MASC) ($ALSO malo)))
(gran (ADJ (COMMON PLUS) ($ALSO grande) ($COUNT 100)))
(primer (ADJ (GENDER MASC) ($ALSO primero) ($COUNT 100)))
(tercer (ADJ (GENDER MASC) ($ALSO tercero) ($COUNT 100)))
(muy (ADV ($ALSO mucho) ($COUNT 1000)))
(tan (ADV ($ALSO tanto) ($COUNT 1000)))
(san (ADJ (GENDER MASC) ($ALSO santo)))

; ---- Pronouns ----
((yo me mí conmigo) (PRON (PERSON 1) (NUM SG) ($COUNT 3000)))
((tú te ti contigo vos) (PRON (PERSON 2) (NUM SG) ($COUNT 3000)))
((nos nosotros nosotras) (PRON (PERSON 1) (NUM PL) ($COUNT 3000)))
((os vosotros vosotras) (PRON (PERSON 2) (NUM PL) ($COUNT 3000)))
((se sí consigo) (PRON (PERSON 3) ($COUNT 5000)))
(usted (PRON (PERSON 2) (ADDRESS POLITE) (AGREES NUMBER) ($COUNT 500)))
((él lo) (PRON (PERSON 3) (AGREES GENDER) ($COUNT 3000)))
(ella (PRON ($OF él (FEM))))
(ellos (PRON ($OF él (PL))))
(le (PRON (PERSON 3) (AGREES NUMBER) ($COUNT 3000)))
(uno (PRON (AGREES GENDER) ($COUNT 500)))
((quien quién cual cuál) (PRON (AGREES NUMBER) ($COUNT 1000)))
((que qué algo alguien nada nadie quienquiera) (PRON ($COUNT 3000)))

; ---- Numerals ----
((cero dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciséis
  diecisiete dieciocho diecinueve veinte veintiún veintiuno veintiuna veintidós veintitrés
  veinticuatro veinticinco veintiséis veintisiete veintiocho veintinueve treinta cuarenta cincuenta
  sesenta setenta ochenta noventa cien ciento mil)
  (NUM ($COUNT 300)))
((doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos
  doscientas trescientas cuatrocientas quinientas seiscientas setecientas ochocientas novecientas)
  (NUM))

; ---- Words that never change ----
((a ante bajo con contra de desde durante en entre excepto hacia hasta mediante para por salvo según
  sin sobre tras versus vía)
  (ADP ($COUNT 9000)))
((y e o u ni pero sino mas) (CCONJ ($COUNT 9000)))
((que si como cuando porque aunque pues mientras conque) (SCONJ ($COUNT 9000)))
((abajo acá acaso acerca adelante además adentro adonde adónde afuera ahí ahora allá allí alrededor
  anoche anteayer antes antaño aparte apenas aprisa aquí arriba así asimismo atrás aun aún ayer
  bastante bien casi cerca cómo cuándo cuán debajo delante demasiado dentro deprisa despacio después
  detrás donde dónde encima enfrente enseguida entonces entretanto fuera gratis hoy igual incluso
  inclusive jamás junto justo lejos luego mal mañana más medio mejor menos mucho nada no nunca
  peor poco pronto quizá quizás recién sí siempre siquiera solo sólo también tampoco tanto tarde
  temprano todavía viceversa ya)
  (ADV ($COUNT 1000)))
((adiós ah ay caramba eh hola oh ojalá uf) (INTJ))

; ---- Units, which take no ending ----
((km m cm mm kg g mg ml h min) (N (NUM SG)) (N (NUM PL)))

; ---- Roman numerals, as of centuries and kings ----
((I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI XXII XXIII)
  (NUM (ROMAN PLUS)))
