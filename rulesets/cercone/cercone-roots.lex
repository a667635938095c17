; Cercone's entries (his Appendix A and Listing 3), then the roots of his examples.
; A SENSE note holds a sense, its global and local counts, and the propositions that it expects.
; SYN, ANT, ID, COMPD and ABB notes hold synonyms, antonyms, idioms, compounds and abbreviations.
; A categorization with $WITH holds only before one of those suffixes.

(drink
  (N ($NOTE SENSE drink2 0 0) ($NOTE SENSE drink4 0 0)
    ($NOTE SYN draft potation beverage liquor) ($NOTE ID booze hooch moonshine))
  (N (NS PLUS) ($WITH (ABLE)) ($NOTE SENSE drink2 0 0) ($NOTE SENSE drink4 0 0))
  (N (DIM PLUS) ($WITH (ETTE) (IE)) ($NOTE SENSE drink2 0 0) ($NOTE SENSE drink4 0 0))
  (N (NS PLUS) ($WITH (ING)) ($NOTE SENSE drink6 0 0))
  (N (PERS PLUS) ($WITH (ER) (EER) (IST)) ($NOTE SENSE drink5 0 0))
  (A ($NOTE SENSE drink1 0 0 P1 P2) ($NOTE SENSE drink1a 0 0 P1 P2) ($NOTE SENSE drink3 0 0 P1 P2)
    ($NOTE SYN consume swallow imbibe guzzle toast) ($NOTE ID swig sop-up))
  (A (PART PLUS) ($WITH (ING))
    ($NOTE SENSE drink1 0 0 P1 P2) ($NOTE SENSE drink1a 0 0 P1 P2) ($NOTE SENSE drink3 0 0 P1 P2))
  (AM (AT3 PLUS) ($WITH (WISE) (WAY)) ($NOTE SENSE drink1 0 0 KIND) ($NOTE SENSE drink1a 0 0 KIND))
  (NM (ADJ PLUS) (CLASF PLUS) ($WITH (ABLE) (ING))
    ($NOTE SENSE drink2 0 0 P1 P2) ($NOTE SENSE drink4 0 0 P1 P2) ($NOTE SENSE drink5 0 0 P1 P2)
    ($NOTE SENSE drink6 0 0 P1 P2))
  (NM (ADJ PLUS) ($WITH (LIKE))
    ($NOTE SENSE drink2 0 0 P1 P2) ($NOTE SENSE drink4 0 0 P1 P2) ($NOTE SENSE drink5 0 0 P1 P2)
    ($NOTE SENSE drink6 0 0 P1 P2)))
(drank
  (A (IREG PLUS) (PAST PLUS)  ; ignore: likely-typo
    ($NOTE SENSE drink1 0 0 P1 P2) ($NOTE SENSE drink1a 0 0 P1 P2) ($NOTE SENSE drink3 0 0 P1 P2)))
(drunk
  (N ($NOTE SENSE drunk1 0 0))
  (A (IREG PLUS) (PART PLUS)
    ($NOTE SENSE drink1 0 0 P1 P2) ($NOTE SENSE drink1a 0 0 P1 P2) ($NOTE SENSE drink3 0 0 P1 P2)))
(eat
  (N (NP PLUS) ($WITH (S)) ($NOTE SENSE eat3 0 0)
    ($NOTE SYN food) ($NOTE ID munchies grub fullers grumblies))
  (N (DIM PLUS) ($WITH (IE)) ($NOTE SENSE eat3 0 0))
  (N (PERS PLUS) ($WITH (ER) (EER)) ($NOTE SENSE eat3 0 0))
  (A ($NOTE SENSE eat1 0 0 P1 P2) ($NOTE SENSE eat2 0 0 P1 P2)
    ($NOTE SYN consume devour feed fare erode wear) ($NOTE ID gobble))
  (A (PRES PLUS) (TPS PLUS) ($WITH (S))  ; ignore: likely-typo
    ($NOTE SENSE eat1 0 0 P1 P2) ($NOTE SENSE eat2 0 0 P1 P2))
  (A (PART PLUS) ($WITH (ING)) ($NOTE SENSE eat1 0 0 P1 P2) ($NOTE SENSE eat2 0 0 P1 P2))
  (NM (ADJ PLUS) (CLASF PLUS) ($WITH (ABLE) (ING)) ($NOTE SENSE eat3 0 0)))
(eaten (A (IREG PLUS) (PART PLUS) ($NOTE SENSE eat1 0 0 P1 P2) ($NOTE SENSE eat2 0 0 P1 P2)))
(sexual (AM (AT3 PLUS) (AAA PLUS) (AA PLUS) ($WITH (LY)) ($NOTE SENSE sexual1 0 0)))
(some (PRO (INDEF PLUS) (NS PLUS) (NP PLUS)) (QNTFR (COLL PLUS) (NS PLUS) (NP PLUS) (NONUM PLUS)))

; He gives no entries for these. Their categories and notes are model-labelled.
(give (A ($NOTE SENSE give1 0 0 P1 P2)))
(throw (A ($NOTE SENSE throw1 0 0 P1 P2)))
; These counts give the order of his example: the second sense, the third, the first, the fourth.
(bank
  (N ($NOTE SENSE bank1 2 0) ($NOTE SENSE bank2 9 0) ($NOTE SENSE bank3 5 0)
    ($NOTE SENSE bank4 1 0))
  (A ($NOTE SENSE bank5 0 0 P1 P2) ($NOTE SENSE bank6 0 0 P1 P2 P3) ($NOTE SENSE bank7 0 0 P1 P2)))
(ate (A (IREG PLUS) (PAST PLUS) ($NOTE SENSE eat1 0 0 P1 P2) ($NOTE SENSE eat2 0 0 P1 P2)))
(good (NM (ADJ PLUS) ($NOTE ANT bad)))
(captain (N ($NOTE ABB Capt.)))
(book (N ($NOTE COMPD "book end" "book club")))
((acre Arab bath beer biography bishop child Christ culture danger duke home knife length mile nerve
  nonagenarian patriot patron penny room sentiment shipment war)
  (N))
((align argue bathe conserve consider educate embed forget leave operate ply relate rely rid starve)
  (A))
((access act bash bed code conduct curl curve dance dent hand interest kiss lean market moan murder
  play rest roll rot ship sleep stop)
  (N) (A))
((accurate annual aware civil constant eligible equal fertile grotesque human kind loud moral
  necessary noble normal other pale pretty real social visible wicked)
  (NM (ADJ PLUS)))
