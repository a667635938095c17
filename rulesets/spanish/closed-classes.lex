; The closed classes of Spanish, model-labelled. The marks are explained in closed-classes.morph.

; ---- Articles and demonstratives ----
(el (DET (TYPE ART) (DEFINITE DEF) (AGREES GENDER) ($COUNT 9000)))
(la (DET ($OF el (FEM))))
(los (DET ($OF el (PL))))
(uno (DET (TYPE ART) (DEFINITE INDF) (AGREES GENDER) ($COUNT 9000)))
(un (DET (TYPE ART) (DEFINITE INDF) (GENDER MASC) (NUM SG) ($ALSO uno) ($COUNT 9000)))
((este ese aquel) (DET (TYPE DEM) (AGREES GENDER) ($COUNT 9000)))
((este ese aquel éste ése aquél) (PRON (TYPE DEM) (AGREES GENDER) ($COUNT 500)))
(esta (DET ($OF este (FEM))) (PRON ($OF este (FEM))))
(estos (DET ($OF este (PL))) (PRON ($OF este (PL))))
(esa (DET ($OF ese (FEM))) (PRON ($OF ese (FEM))))
(esos (DET ($OF ese (PL))) (PRON ($OF ese (PL))))
(aquella (DET ($OF aquel (FEM))) (PRON ($OF aquel (FEM))))
(aquellos (DET ($OF aquel (PL))) (PRON ($OF aquel (PL))))
(ésta (PRON ($OF éste (FEM))))
(éstos (PRON ($OF éste (PL))))
(ésa (PRON ($OF ése (FEM))))
(ésos (PRON ($OF ése (PL))))
(aquélla (PRON ($OF aquél (FEM))))
(aquéllos (PRON ($OF aquél (PL))))
(esto (PRON (TYPE DEM) (NUM SG) ($ALSO este) ($COUNT 500)))
(eso (PRON (TYPE DEM) (NUM SG) ($ALSO ese) ($COUNT 500)))
(aquello (PRON (TYPE DEM) (NUM SG) ($ALSO aquel) ($COUNT 500)))
; The contractions, which [TEXT] takes apart for Universal Dependencies
((al del) (ADP (ARTICLE PLUS) ($COUNT 9000)))

; ---- Possessives ----
(mi (DET (TYPE POSS) (PERSON 1) (OWNER SG) (AGREES NUMBER) ($COUNT 5000)))
(tu (DET (TYPE POSS) (PERSON 2) (OWNER SG) (AGREES NUMBER) ($COUNT 5000)))
(su (DET (TYPE POSS) (PERSON 3) (AGREES NUMBER) ($COUNT 5000)))
(mío
  (DET (TYPE POSS) (PERSON 1) (OWNER SG) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE POSS) (PERSON 1) (OWNER SG) (AGREES GENDER) ($COUNT 500)))
(tuyo
  (DET (TYPE POSS) (PERSON 2) (OWNER SG) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE POSS) (PERSON 2) (OWNER SG) (AGREES GENDER) ($COUNT 500)))
(suyo
  (DET (TYPE POSS) (PERSON 3) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE POSS) (PERSON 3) (AGREES GENDER) ($COUNT 500)))
(nuestro
  (DET (TYPE POSS) (PERSON 1) (OWNER PL) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE POSS) (PERSON 1) (OWNER PL) (AGREES GENDER) ($COUNT 500)))
(vuestro
  (DET (TYPE POSS) (PERSON 2) (OWNER PL) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE POSS) (PERSON 2) (OWNER PL) (AGREES GENDER) ($COUNT 500)))
(cuyo
  (DET (TYPE WHOSE) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE WHOSE) (AGREES GENDER) ($COUNT 500)))

; ---- Quantifiers ----
((alguno otro mucho poco cierto demasiado)
  (DET (TYPE INDF) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE INDF) (AGREES GENDER) ($COUNT 500)))
(ninguno
  (DET (TYPE NEG) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE NEG) (AGREES GENDER) ($COUNT 500)))
(todo
  (DET (TYPE TOT) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE TOT) (AGREES GENDER) ($COUNT 500)))
((tanto mismo)
  (DET (TYPE DEM) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE DEM) (AGREES GENDER) ($COUNT 500)))
(cuanto
  (DET (TYPE REL) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE REL) (AGREES GENDER) ($COUNT 500)))
(cuánto
  (DET (TYPE INT) (AGREES GENDER) ($COUNT 1000))
  (PRON (TYPE INT) (AGREES GENDER) ($COUNT 500)))
(tal
  (DET (TYPE DEM) (AGREES NUMBER) ($COUNT 1000))
  (PRON (TYPE DEM) (AGREES NUMBER) ($COUNT 500)))
(bastante
  (DET (TYPE INDF) (AGREES NUMBER) ($COUNT 1000))
  (PRON (TYPE INDF) (AGREES NUMBER) ($COUNT 500)))
(ambos
  (DET (TYPE TOT) (GENDER MASC) (NUM PL) ($COUNT 1000))
  (PRON (TYPE TOT) (GENDER MASC) (NUM PL) ($COUNT 500)))
(ambas
  (DET (TYPE TOT) (GENDER FEM) (NUM PL) ($ALSO ambos) ($COUNT 1000))
  (PRON (TYPE TOT) (GENDER FEM) (NUM PL) ($ALSO ambos) ($COUNT 500)))
(varios
  (DET (TYPE INDF) (GENDER MASC) (NUM PL) ($COUNT 1000))
  (PRON (TYPE INDF) (GENDER MASC) (NUM PL) ($COUNT 500)))
(varias
  (DET (TYPE INDF) (GENDER FEM) (NUM PL) ($ALSO varios) ($COUNT 1000))
  (PRON (TYPE INDF) (GENDER FEM) (NUM PL) ($ALSO varios) ($COUNT 500)))
(dicho (DET (TYPE DEM) (AGREES GENDER)))
((diverso distinto) (DET (TYPE INDF) (AGREES GENDER)))
(sendos (DET (TYPE TOT) (GENDER MASC) (NUM PL) ($COUNT 500)))
(sendas (DET (TYPE TOT) (GENDER FEM) (NUM PL) ($ALSO sendos)))
(cada (DET (TYPE TOT) (NUM SG) ($COUNT 1000)))
(qué (DET (TYPE INT) ($COUNT 1000)))
(demás
  (DET (TYPE INDF) ($COUNT 1000))
  (PRON (TYPE INDF) ($COUNT 500)))
(cualquiera (DET (TYPE INDF) (NUM SG) ($COUNT 100)) (PRON (TYPE INDF) (NUM SG) ($COUNT 100)))
(cualesquiera (DET (TYPE INDF) (NUM PL) ($ALSO cualquiera)))

; ---- Before a noun, these are cut short ----
(algún (DET (TYPE INDF) (GENDER MASC) (NUM SG) ($ALSO alguno) ($COUNT 500)))
(ningún (DET (TYPE NEG) (GENDER MASC) (NUM SG) ($ALSO ninguno) ($COUNT 500)))
(cualquier (DET (TYPE INDF) (NUM SG) ($ALSO cualquiera) ($COUNT 500)))
; Dictionaries and treebanks have buen and gran as lemmas too
(buen (ADJ (GENDER MASC) (NUM SG) ($COUNT 200)) (ADJ (GENDER MASC) (NUM SG) ($ALSO bueno)))
(gran (ADJ (COMMON PLUS) (NUM SG) ($COUNT 200)) (ADJ (COMMON PLUS) (NUM SG) ($ALSO grande)))
(mal (ADJ (GENDER MASC) (NUM SG) ($ALSO malo)))
(primer (ADJ (GENDER MASC) (NUM SG) ($ALSO primero) ($COUNT 100)))
(tercer (ADJ (GENDER MASC) (NUM SG) ($ALSO tercero) ($COUNT 100)))
(muy (ADV ($ALSO mucho) ($COUNT 1000)))
(tan (ADV ($ALSO tanto) ($COUNT 1000)))
(san (ADJ (GENDER MASC) (NUM SG) ($ALSO santo)))

; ---- Personal pronouns. Their lemmas are yo, tú and él, as in Universal Dependencies. ----
(yo (PRON (TYPE PRS) (PERSON 1) (NUM SG) (CASE NOM) ($COUNT 3000) ($NOTE GLOSS 1SG NOM)))
(me (PRON (TYPE PRS) (PERSON 1) (NUM SG) (CASE OBJ) ($ALSO yo) ($COUNT 3000) ($NOTE GLOSS 1SG)))
(mí
  (PRON (TYPE PRS) (PERSON 1) (NUM SG) (CASE PREP) ($ALSO yo) ($COUNT 3000) ($NOTE GLOSS 1SG OBL)))
(conmigo
  (PRON (TYPE PRS) (PERSON 1) (NUM SG) (CASE COM) ($ALSO yo) ($COUNT 3000) ($NOTE GLOSS 1SG COM)))
(nos (PRON (TYPE PRS) (PERSON 1) (NUM PL) (CASE OBJ) ($ALSO yo) ($COUNT 3000) ($NOTE GLOSS 1PL)))
(nosotros
  (PRON (TYPE PRS) (PERSON 1) (GENDER MASC) (NUM PL) (CASE FREE) ($ALSO yo) ($COUNT 3000)
    ($NOTE GLOSS 1PL M)))
(nosotras
  (PRON (TYPE PRS) (PERSON 1) (GENDER FEM) (NUM PL) (CASE FREE) ($ALSO yo) ($COUNT 3000)
    ($NOTE GLOSS 1PL F)))
(tú (PRON (TYPE PRS) (PERSON 2) (NUM SG) (CASE NOM) ($COUNT 3000) ($NOTE GLOSS 2SG NOM)))
(te (PRON (TYPE PRS) (PERSON 2) (NUM SG) (CASE OBJ) ($ALSO tú) ($COUNT 3000) ($NOTE GLOSS 2SG)))
(ti
  (PRON (TYPE PRS) (PERSON 2) (NUM SG) (CASE PREP) ($ALSO tú) ($COUNT 3000) ($NOTE GLOSS 2SG OBL)))
(contigo
  (PRON (TYPE PRS) (PERSON 2) (NUM SG) (CASE COM) ($ALSO tú) ($COUNT 3000) ($NOTE GLOSS 2SG COM)))
(os (PRON (TYPE PRS) (PERSON 2) (NUM PL) (CASE OBJ) ($ALSO tú) ($COUNT 3000) ($NOTE GLOSS 2PL)))
(vosotros
  (PRON (TYPE PRS) (PERSON 2) (GENDER MASC) (NUM PL) (CASE FREE) ($ALSO tú) ($COUNT 3000)
    ($NOTE GLOSS 2PL M)))
(vosotras
  (PRON (TYPE PRS) (PERSON 2) (GENDER FEM) (NUM PL) (CASE FREE) ($ALSO tú) ($COUNT 3000)
    ($NOTE GLOSS 2PL F)))
(vos (PRON (TYPE PRS) (PERSON 2) (NUM SG) (CASE FREE) ($ALSO tú) ($COUNT 3000) ($NOTE GLOSS 2SG)))
(usted (PRON (TYPE PRS) (PERSON 2) (ADDRESS POLITE) (CASE FREE) (AGREES NUMBER) ($COUNT 500)))
(él (PRON (TYPE PRS) (PERSON 3) (CASE FREE) (AGREES GENDER) ($COUNT 3000)))
(ella (PRON ($OF él (FEM))))
(ellos (PRON ($OF él (PL))))
(ello (PRON (TYPE PRS) (PERSON 3) (NUM SG) (CASE FREE) ($ALSO él) ($COUNT 500)))
(lo
  (PRON (TYPE PRS) (PERSON 3) (GENDER MASC) (NUM SG) (CASE ACC) ($ALSO él) ($COUNT 3000)
    ($NOTE GLOSS 3SG M ACC)))
(la
  (PRON (TYPE PRS) (PERSON 3) (GENDER FEM) (NUM SG) (CASE ACC) ($ALSO él) ($COUNT 3000)
    ($NOTE GLOSS 3SG F ACC)))
(los
  (PRON (TYPE PRS) (PERSON 3) (GENDER MASC) (NUM PL) (CASE ACC) ($ALSO él) ($COUNT 3000)
    ($NOTE GLOSS 3PL M ACC)))
(las
  (PRON (TYPE PRS) (PERSON 3) (GENDER FEM) (NUM PL) (CASE ACC) ($ALSO él) ($COUNT 3000)
    ($NOTE GLOSS 3PL F ACC)))
(le (PRON (TYPE PRS) (PERSON 3) (NUM SG) (CASE DAT) ($ALSO él) ($COUNT 3000) ($NOTE GLOSS 3SG DAT)))
(les
  (PRON (TYPE PRS) (PERSON 3) (NUM PL) (CASE DAT) ($ALSO él) ($COUNT 3000) ($NOTE GLOSS 3PL DAT)))
(se
  (PRON (TYPE PRS) (PERSON 3) (REFLEXIVE PLUS) (CASE OBJ) ($ALSO él) ($COUNT 5000)
    ($NOTE GLOSS REFL)))
(sí
  (PRON (TYPE PRS) (PERSON 3) (REFLEXIVE PLUS) (CASE PREP) ($ALSO él) ($COUNT 5000)
    ($NOTE GLOSS REFL OBL)))
(consigo
  (PRON (TYPE PRS) (PERSON 3) (REFLEXIVE PLUS) (CASE COM) ($ALSO él) ($COUNT 5000)
    ($NOTE GLOSS REFL COM)))
; Dictionaries have lo and le as lemmas, with la, los, las and les as their forms
(lo (PRON (TYPE PRS) (PERSON 3) (CASE ACC) (AGREES GENDER) ($COST 4)))
(le (PRON (TYPE PRS) (PERSON 3) (CASE DAT) (AGREES NUMBER) ($COST 4)))

; ---- Other pronouns ----
(uno (PRON (TYPE INDF) (AGREES GENDER) ($COUNT 500)))
((quien cual) (PRON (TYPE REL) (AGREES NUMBER) ($COUNT 1000)))
((quién cuál) (PRON (TYPE INT) (AGREES NUMBER) ($COUNT 1000)))
(que (PRON (TYPE REL) ($COUNT 3000)))
(qué (PRON (TYPE INT) (NUM SG) ($COUNT 3000)))
((algo alguien quienquiera) (PRON (TYPE INDF) (NUM SG) ($COUNT 3000)))
((nada nadie) (PRON (TYPE NEG) (NUM SG) ($COUNT 3000)))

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
  inclusive jamás junto justo lejos luego mal mañana más medio mejor menos mucho nada nunca
  peor poco pronto quizá quizás recién sí siempre siquiera solo sólo también tampoco tanto tarde
  temprano todavía viceversa ya)
  (ADV ($COUNT 1000)))
(no (ADV (POLARITY NEG) ($COUNT 1000)))
((adiós ah ay caramba eh hola oh ojalá uf) (INTJ))

; ---- Units, which take no ending ----
((km m cm mm kg g mg ml h min) (N (NUM SG)) (N (NUM PL)))

; ---- Roman numerals, as of centuries and kings ----
((I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI XXII XXIII)
  (NUM (ROMAN PLUS)))
