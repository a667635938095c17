; What no rule says of Spanish verbs, model-labelled. A form that is listed blocks the regular one.

((ser estar haber poder deber querer saber soler) (V $AMEND (AUXILIARY PLUS)))
; rla-es.lex lowers their counts, and the first edition ranks by those
((caber caer querer reír saber salir valer venir) (V $AMEND ($COUNT 10)))
; These lack the forms that would be stressed on the root. Those of podrir come from pudrir.
((arrecir aterir balbucir colorir denegrir desabrir descolorir despavorir empedernir manir podrir
  preterir)
  (V $AMEND (CHANGE NONE)))

; The word list has these commands with their pronouns as words, and so rla-es.lex has them as nouns
((asómate date decímela decímelo decínosla decínoslo decísela decíselo dela dele deles delo deme
  dese démela démelo désela déselo dime dinos dímela dímelo estate hazla hazlas hazle hazles hazlo
  hazlos hazte hágala hágale hágalo háganla háganle háganlo házmela házmelo háznosla háznoslo vete)
  (N $AMEND ($COST 12)))

; ---- ser ----
(soy (V ($OF ser (PRES) (1SG))))
(eres (V ($OF ser (PRES) (2SG))))
(sos (V ($OF ser (PRES) (VOS))))
(es (V ($OF ser (PRES) (3SG))))
(somos (V ($OF ser (PRES) (1PL))))
(sois (V ($OF ser (PRES) (2PL))))
(son (V ($OF ser (PRES) (3PL))))
(era (V ($OF ser (IMPF) (1SG))))
(eras (V ($OF ser (IMPF) (2SG))))
(era (V ($OF ser (IMPF) (3SG))))
(éramos (V ($OF ser (IMPF) (1PL))))
(erais (V ($OF ser (IMPF) (2PL))))
(eran (V ($OF ser (IMPF) (3PL))))
(fui (V ($OF ser (PRET) (1SG))))
(fue (V ($OF ser (PRET) (3SG))))
(sé (V ($OF ser (IMP) (2SG))))

; ---- ir ----
(voy (V ($OF ir (PRES) (1SG))))
(vas (V ($OF ir (PRES) (2SG))))
(vas (V ($OF ir (PRES) (VOS))))
(va (V ($OF ir (PRES) (3SG))))
(vamos (V ($OF ir (PRES) (1PL))))
(vais (V ($OF ir (PRES) (2PL))))
(van (V ($OF ir (PRES) (3PL))))
(iba (V ($OF ir (IMPF) (1SG))))
(ibas (V ($OF ir (IMPF) (2SG))))
(iba (V ($OF ir (IMPF) (3SG))))
(íbamos (V ($OF ir (IMPF) (1PL))))
(ibais (V ($OF ir (IMPF) (2PL))))
(iban (V ($OF ir (IMPF) (3PL))))
(fui (V ($OF ir (PRET) (1SG))))
(fue (V ($OF ir (PRET) (3SG))))
(ve (V ($OF ir (IMP) (2SG))))
(andá (V ($OF ir (IMP) (VOS))))
(yendo (V ($OF ir (GER))))
(vamos (V (MOOD IMP) ($ALSO ir (SUBJ) (1PL)) ($COST 0.5)))

; ---- estar ----
(estoy (V ($OF estar (PRES) (1SG))))
(estás (V ($OF estar (PRES) (2SG))))
(está (V ($OF estar (PRES) (3SG))))
(están (V ($OF estar (PRES) (3PL))))
(esté (V ($OF estar (SUBJ) (1SG))))
(estés (V ($OF estar (SUBJ) (2SG))))
(esté (V ($OF estar (SUBJ) (3SG))))
(estén (V ($OF estar (SUBJ) (3PL))))
(está (V ($OF estar (IMP) (2SG))))

; ---- haber ----
(he (V ($OF haber (PRES) (1SG))))
(has (V ($OF haber (PRES) (2SG))))
(has (V ($OF haber (PRES) (VOS))))
(ha (V ($OF haber (PRES) (3SG))))
(hemos (V ($OF haber (PRES) (1PL))))
(han (V ($OF haber (PRES) (3PL))))

; ---- dar ----
(doy (V ($OF dar (PRES) (1SG))))
(das (V ($OF dar (PRES) (VOS))))
(dais (V ($OF dar (PRES) (2PL))))
(dé (V ($OF dar (SUBJ) (1SG))))
(des (V ($OF dar (SUBJ) (VOS))))
(dé (V ($OF dar (SUBJ) (3SG))))
(deis (V ($OF dar (SUBJ) (2PL))))
(di (V ($OF dar (PRET) (1SG))))
(diste (V ($OF dar (PRET) (2SG))))
(dio (V ($OF dar (PRET) (3SG))))
(dimos (V ($OF dar (PRET) (1PL))))
(disteis (V ($OF dar (PRET) (2PL))))
(dieron (V ($OF dar (PRET) (3PL))))
(da (V ($OF dar (IMP) (VOS))))

; ---- ver ----
(ves (V ($OF ver (PRES) (VOS))))
(veis (V ($OF ver (PRES) (2PL))))
(vi (V ($OF ver (PRET) (1SG))))
(vio (V ($OF ver (PRET) (3SG))))
(ve (V ($OF ver (IMP) (VOS))))

; ---- poder ----
(pudiendo (V ($OF poder (GER))))
