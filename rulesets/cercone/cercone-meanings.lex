; The meanings that interpret uses. His figures are missing from our copy of the paper, so these are
; written from his prose, and are model-labelled.
;
;   TEMPLATE, ALTERN   the action among its arguments, which are capitals, and any other words
;   P1, P2…            a proposition. The SENSE note of a word lists those that a clause must meet.
;                      They ask what an argument IS, with not, and, or; and binds more closely.
;   IMPLICS            the propositions that follow
;   ISA, ARGS          a general concept whose implications are inherited, and that concept's
;                      arguments
;   IS                 what a nominal sense is a kind of
;   MODIFIER           a nominal modifier of this kind selects this sense: river bank

; ---- General concepts -------------------------------------------------------------------------
(*move (MEANING ($NOTE ARGS X Y Z) ($NOTE IMPLICS P1 P2)
         ($NOTE P1 X causes Y to move) ($NOTE P2 Y moves towards Z)))
(*contain (MEANING ($NOTE ARGS X Y) ($NOTE IMPLICS P1 P2)
            ($NOTE P1 Y is not in X beforehand) ($NOTE P2 Y is in X afterwards)))
(*ingest (MEANING ($NOTE ARGS X Y) ($NOTE ISA contain X Y) ($NOTE IMPLICS P1)
           ($NOTE P1 X causes Y to move into X)))
; What a word with a capital is, if it is not listed
(*name (MEANING ($NOTE IS animate)))

; ---- drink ------------------------------------------------------------------------------------
; John drinks water, but not whiskey
(*drink1 (MEANING ($NOTE TEMPLATE X drink Y) ($NOTE ISA ingest X Y) ($NOTE IMPLICS P3)
           ($NOTE P1 animate X) ($NOTE P2 liquid Y and not alcoholic Y)
           ($NOTE P3 X becomes less thirsty)))
; John drinks whiskey; John drinks; Mary drinks a lot
(*drink1a (MEANING ($NOTE TEMPLATE X drink Y) ($NOTE ALTERN X drink) ($NOTE ALTERN X drink a lot)
            ($NOTE ISA ingest X Y) ($NOTE IMPLICS P3)
            ($NOTE P1 animate X) ($NOTE P2 alcoholic Y) ($NOTE P3 X may become drunk)))
; My car drinks gasoline; the donut drinks coffee
(*drink3 (MEANING ($NOTE TEMPLATE X drink Y) ($NOTE ISA ingest X Y) ($NOTE IMPLICS P3)
           ($NOTE P1 vehicle X or machine X or food X or plant X) ($NOTE P2 liquid Y)
           ($NOTE P3 X uses Y up)))
; John is drinking a drink; throw John into the drink; a drinker; drinking; a drunk
(*drink2 (MEANING ($NOTE IS liquid food) ($NOTE IS liquid food alcoholic)))
(*drink4 (MEANING ($NOTE IS waters)))
(*drink5 (MEANING ($NOTE IS animate)))
(*drink6 (MEANING ($NOTE IS act)))
(*drunk1 (MEANING ($NOTE IS animate)))

; ---- eat --------------------------------------------------------------------------------------
; John eats cake; John eats; the cat eats the mouse; the cow eats grass
(*eat1 (MEANING ($NOTE TEMPLATE X eat Y) ($NOTE ALTERN X eat) ($NOTE ISA ingest X Y)
         ($NOTE IMPLICS P3)
         ($NOTE P1 animate X) ($NOTE P2 food Y or plant Y or animate Y)
         ($NOTE P3 X becomes less hungry)))
; Acid eats metal
(*eat2 (MEANING ($NOTE TEMPLATE X eat Y) ($NOTE ALTERN X eat into Y) ($NOTE IMPLICS P3)
         ($NOTE P1 corrosive X) ($NOTE P2 not liquid Y) ($NOTE P3 Y wears away)))
(*eat3 (MEANING ($NOTE IS food) ($NOTE IS animate)))

; ---- give -------------------------------------------------------------------------------------
(*give1 (MEANING ($NOTE TEMPLATE X give Y Z) ($NOTE ALTERN X give Z to Y)
          ($NOTE ISA move X Z Y) ($NOTE IMPLICS P3 P4)
          ($NOTE P1 animate X or institution X) ($NOTE P2 animate Y or institution Y)
          ($NOTE P3 X has Z beforehand) ($NOTE P4 Y has Z afterwards)))

; ---- bank -------------------------------------------------------------------------------------
; A bank of snow; a bank for money; a river bank; the bank of a plane as it turns
(*bank1 (MEANING ($NOTE IS heap)))
(*bank2 (MEANING ($NOTE IS institution) ($NOTE MODIFIER money)))
(*bank3 (MEANING ($NOTE IS land) ($NOTE MODIFIER waters)))
(*bank4 (MEANING ($NOTE IS act)))
; The pilot banked his plane
(*bank5 (MEANING ($NOTE TEMPLATE X bank Y) ($NOTE ALTERN Y bank) ($NOTE IMPLICS P3)
          ($NOTE P1 animate X) ($NOTE P2 vehicle Y) ($NOTE P3 X causes Y to tilt)))
; John banks his money; John banks at the bank
(*bank6 (MEANING ($NOTE TEMPLATE X bank Y at Z) ($NOTE ALTERN X bank Y) ($NOTE ALTERN X bank at Z)
          ($NOTE ALTERN X bank with Z) ($NOTE ISA move X Y Z)
          ($NOTE P1 animate X) ($NOTE P2 money Y) ($NOTE P3 institution Z)))
; The bank that he banks on
(*bank7 (MEANING ($NOTE TEMPLATE X bank on Y) ($NOTE IMPLICS P3)
          ($NOTE P1 animate X) ($NOTE P2 not land Y and not heap Y) ($NOTE P3 X trusts Y)))

; ---- The actions of his other captions --------------------------------------------------------
; John is a drinker; Mary has a drinking problem; throw John into the drink
(*be1 (MEANING ($NOTE TEMPLATE X be Y) ($NOTE P1 animate X) ($NOTE P2 animate Y)))
(*have1 (MEANING ($NOTE TEMPLATE X have Y) ($NOTE P1 animate X or institution X)))
(*throw1 (MEANING ($NOTE TEMPLATE X throw Y into Z) ($NOTE ALTERN throw Y into Z)
           ($NOTE ISA move X Y Z)
           ($NOTE P1 animate X) ($NOTE P2 waters Z or container Z)))
