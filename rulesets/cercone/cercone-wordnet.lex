; The stems of WordNet 3.0 that Cercone's own entries lack, in his categories, and their irregular
; forms. WordNet is by George A. Miller, Christiane Fellbaum and colleagues at Princeton University.
; Written by tools/cercone_lexicon.py, so do not edit it.
;
; An IS note stands for one of a noun's first senses, and names what that is a kind of. The cost
; puts these stems behind his roots: interesting is first interest+(ING).

((aah abacinate abandon abase abash abate abbreviate abdicate abduce abduct aberrate abet abhor
  abide abjure ablactate ablate abnegate abolish abominate abort abound abrade abrase abreact
  abridge abrogate abscise abscond abseil absent absolve absorb absquatulate abstain abstract abuse
  abut aby abye accede accelerate accent accentuate accept accession acclaim acclimate acclimatise
  acclimatize accommodate accompany accomplish accord accost account accouter accoutre accredit
  accrete accrue acculturate accumulate accurse accuse accustom ace acerbate acetify acetylate
  acetylise acetylize ache achieve achromatise achromatize acidify acidulate acknowledge acquaint
  acquiesce acquire acquit action activate actualise actualize actuate acuminate adapt add addict
  addle address adduce adduct adhere adjoin adjourn adjudge adjudicate adjure adjust admeasure
  administer administrate admire admit admix admonish adolesce adopt adore adorn adsorb adulate
  adulterate adumbrate advance advantage advect adventure advert advertise advertize advise advocate
  aerate aerify aerosolise aerosolize aestivate affect affiance affiliate affirm affix afflict
  afford afforest affranchise affright affront age Agenise Agenize agglomerate agglutinate aggrade
  aggrandise aggrandize aggravate aggregate aggress aggrieve aggroup agitate agnise agnize agonise
  agonize agree aid ail aim air airbrush airfreight airlift airmail airt alarm alchemise alchemize
  alcoholise alcoholize alert alibi alien alienate alight aliment aline alkalify alkalinise
  alkalinize alkalise alkalize allay allege allegorise allegorize alleviate alligator alliterate
  allocate allot allow allowance alloy allude allure ally alphabetise alphabetize alter altercate
  alternate aluminise aluminize amalgamate amass amaze ambition amble ambulate ambuscade ambush
  ameliorate amend amerce Americanise Americanize ammoniate ammonify amnesty amortise amortize
  amount amplify amputate amuse anaesthetise anaesthetize anagram anagrammatise anagrammatize
  analogise analogize analyse analyze anastomose anathematise anathematize anathemise anathemize
  anatomise anatomize anchor ancylose anele anesthetise anesthetize anger angle anglicise anglicize
  anguish angulate animadvert animalise animalize animate animise animize ankylose anneal annex
  annihilate annotate announce annoy annul annunciate anodise anodize anoint answer antagonise
  antagonize ante antecede antedate anthologise anthologize anthropomorphise anthropomorphize antic
  anticipate antiquate antique antisepticize ape aphorise aphorize apologise apologize apostatise
  apostatize apostrophise apostrophize apotheose apotheosise apotheosize appal appall apparel appeal
  appear appease append apperceive appertain applaud applique apply appoint apportion appose
  appraise appreciate apprehend apprentice apprise apprize approach approbate appropriate approve
  approximate aquaplane aquatint arbitrage arbitrate arborise arborize arc arch archaise archaize
  archive argufy arise arm armor armour aromatise aromatize arouse arraign arrange array arrest
  arrive arrogate arterialise arterialize article articulate ascend ascertain ascribe ash ask
  asperse asphalt asphyxiate aspirate aspire assail assassinate assault assay assemble assent assert
  assess asseverate assibilate assign assimilate assist associate assoil assonate assort assuage
  assume assure asterisk astonish astound astringe astrogate atomise atomize atone atrophy attach
  attack attain attaint attemper attempt attend attenuate attest attire attitudinise attitudinize
  attorn attract attribute attune auction auctioneer audit audition augment augur aurify auscultate
  auspicate authenticate author authorise authorize autoclave autograph automate automatise
  automatize automobile autopsy autotomise autotomize avail avalanche avenge aver average avert
  avianise avianize aviate avoid avouch avow avulse await awake awaken award awe ax axe azure baa
  babbitt babble baby bach bachelor back backbite backcross backdate backfire background backhand
  backlash backlog backpack backpedal backscatter backslap backslide backspace backstitch backstop
  backstroke backtrack bacterise bacterize badge badger badmouth baffle bag bail bait bake balance
  bald bale balk Balkanise Balkanize ball ballast balloon ballot ballyhoo ballyrag bamboozle ban
  band bandage bandy bang banish bankroll bankrupt banquet banter baptise baptize bar barb barbarise
  barbarize barbecue barbeque barber bard barde bare barf bargain barge bark barnstorm baronetise
  baronetize barrack barrage barrel barricade barricado barter base basify bask basset bastardise
  bastardize baste bastinado bat batch bate batfowl batik batten batter battle baulk bawl bay
  bayonet beach beacon bead beak beam bean bear beard beat beatify beautify beaver bebop becalm
  bechance becharm beckon becloud become bedamn bedaub bedaze bedazzle bedeck bedevil bedew bedhop
  bedight bedim bedizen bedraggle beef beep beeswax beetle befall befit befog befool befoul befriend
  befuddle beg beget beggar begild begin begrime begrudge beguile behave behead behold behoove
  behove bejewel belabor belabour belay belch beleaguer belie believe belittle bell bellow belly
  bellyache bellylaugh belong belt bemire bemoan bemock bemuse bench bend benday benefact benefice
  beneficiate benefit benficiate benight benumb beplaster bequeath berate bereave berry berth
  beseech beseem beset beshrew besiege besmear besmirch besot bespangle bespatter bespeak bespeckle
  bespot besprinkle best bestialise bestialize bestir bestow bestrew bestride bet bethink betide
  betoken betray betroth better bevel bewail beware bewhisker bewilder bewitch bewray bias bib
  bicker bicycle bid bide biff bifurcate bight bike bilge bilk bill billet billow bin bind binge
  bioassay biodegrade birch bird birdie birdlime birdnest birdwatch birl birle birr birth bisect
  bitch bite bitt bitter bituminise bituminize bivouac blab blabber black blackball blackberry
  blacken blackguard blackjack blacklead blackleg blacklist blackmail blacktop blackwash blame
  blanch blandish blank blanket blare blarney blaspheme blast blat blate blather blaze blazon bleach
  blear bleat bleed bleep blemish blench blend bless blether blight blind blindfold blindside blink
  blinker blister blither blitz blitzkrieg bloat blob block blockade blog blood bloody bloom blossom
  blot blotch bloviate blow blub blubber bludgeon blue blueprint bluff blunder blunt blur blurt
  blush bluster board boast boat bob bobble bobsled bode bodge body bodypaint bog bogey boggle boil
  boldface bollix bollocks bolshevise bolshevize bolster bolt bomb bombard bombilate bombinate
  bombproof bond bonderise bonderize bone bong bonk bonnet boo boob boogie boom boomerang boondoggle
  boost boot bootleg bootlick bootstrap booze bop border bore borrow bosom boss botanise botanize
  botch bother bottle bottlefeed bottleneck bottom bounce bound bourgeon bouse bow bowdlerise
  bowdlerize bower bowl bowse box boycott brabble brace brachiate bracket brad brag braid brail
  braille brain brainstorm brainwash braise brake branch brand brandish brandmark brattice brattle
  brave bravo brawl bray braze brazen breach bread break breakfast bream breast breastfeed
  breaststroke breathalyse breathalyze breathe brecciate breed breeze brevet brew bribe bridge
  bridle brief brigade brighten brim brine bring brisk brisken bristle broach broadcast broaden
  broadside brocade broider broil broker bromate brominate bronze brooch brood brook broom browbeat
  brown browse bruise bruit brunch brush brutalise brutalize bubble buccaneer buck bucket buckle
  buckram bud budge budget buff buffalo buffer buffet bug bugger bugle build bulge bulk bull bulldog
  bulldoze bulletin bulletproof bullshit bully bullyrag bulwark bum bumble bump bunch bunco bundle
  bung bungle bunk bunker bunt buoy bur burble burden burgeon burglarise burglarize burgle burke
  burl burlesque burn burnish burp burr burrow burst burthen bury bus bush bushel bushwhack busk
  buss bust bustle busy butcher butt butter butterfly button buttonhole buttress buttweld butylate
  buy buzz bypass cab cabal cabbage cabin cable cache cachinnate cackel cackle caddie caddy cadge
  cage cajole cake cakewalk calcify calcimine calcine calculate calendar calender calibrate caliper
  calk call calligraph calliper callous callus calm calumniate calve camber camouflage camp campaign
  camphorate canal canalise canalize cancel candle candy cane canker cannibalise cannibalize cannon
  cannonade cannulate cannulise cannulize canoe canonise canonize canoodle canopy cant canter
  cantilever cantillate canton canulate canvas canvass cap capacitate caparison caper capitalise
  capitalize capitulate caponise caponize capriole capsize capsulate capsule capsulise capsulize
  caption captivate capture caracole caramelise caramelize caravan carbonate carbonise carbonize
  carboxylate carburet carburise carburize card care careen career caress caricature carjack cark
  carmine carnalise carnalize carnify carol carom carouse carp carpenter carpet carry cart cartoon
  cartwheel carve cascade case caseate cash cashier casket cast castigate castle castrate cat
  catabolise catabolize catalog catalogue catalyse catalyze catapult catcall catch catechise
  catechize categorise categorize catenate catenulate cater caterwaul cathect catheterise
  catheterize catholicise catholicize catnap caucus caulk cause causeway cauterise cauterize caution
  cave cavern cavil cavort caw cease cede celebrate cement cense censor censure census center
  centralise centralize centre centrifugate centrifuge cere cerebrate certificate certify chafe
  chaff chaffer chagrin chain chair chairman chalk challenge chamber chamfer champ champion chance
  chandelle change channel channelise channelize chant chap chaperon chaperone char character
  characterise characterize charcoal charge chariot Charleston charm chart charter chase chasse
  chasten chastise chat chatter chauffeur chaw cheapen cheat check checker checkmate checkrow cheek
  cheep cheer cheerlead cheese chelate chemisorb cheque chequer cherish chevvy chevy chew chicane
  chickenfight chide childproof chill chime chin chine chink chip chirk chiromance chirp chirr
  chirrup chisel chitchat chitter chivvy chivy chlorinate chloroform chock choir choke chomp
  chondrify choose chop chord choreograph chortle chorus chouse christen Christianise Christianize
  chrome chronicle chronologise chronologize chuck chuckle chuff chug chunk church churn churr chute
  cicatrise cicatrize cinch cinematise cinematize cipher circle circuit circularise circularize
  circulate circumambulate circumcise circumfuse circumnavigate circumscribe circumstantiate
  circumvallate circumvent circumvolute circumvolve cite citify citrate civilise civilize clabber
  clack claim clam clamber clamor clamour clamp clang clangor clangour clank clap clapboard
  clapperclaw claret clarify clarion clash clasp class classicise classicize classify clatter claver
  claw claxon clean cleanse clear cleat cleave clench clerk clew click climax climb clinch cling
  clink clinker clip clitter cloak clobber clock clog cloister clomp clone clop close closet closure
  clot clothe cloture cloud clout clown cloy club cluck clue clump clunk cluster clutch clutter
  coach coact coagulate coal coalesce coapt coarsen coast coat coax cobble cobblestone cocainise
  cocainize cock cocker cockle coconspire cocoon cod coddle codify coeducate coerce coexist coffin
  cog coggle cogitate cognise cognize cohabit cohere coif coiffe coiffure coil coin coincide
  coinsure coke coldcock coldwork collaborate collapse collar collate collateralize collect
  collectivise collectivize collide colligate collimate collocate collogue collude colly colonise
  colonize color colorcast colorise colorize colour colourise colourize comb combat combine combust
  come comfit comfort command commandeer commemorate commence commend comment commentate
  commercialise commercialize comminate commingle comminute commiserate commission commit commix
  commove communalise communalize commune communicate communise communize commutate commute compact
  companion company compare compart compartmentalise compartmentalize compass compassionate compel
  compensate compere compete compile complain complect complement complete complexify complexion
  complicate compliment complot comply comport compose compost compound comprehend compress comprise
  compromise compute computerise computerize con concatenate conceal concede conceive concenter
  concentrate concentre conceptualise conceptualize concern concert concertina concertise concertize
  conciliate conclude concoct concord concrete concretise concretize concur concuss condemn condense
  condescend condition condole condone conduce cone confab confabulate confect confection
  confederate confer confess confide configure confine confirm confiscate conflagrate conflate
  conflict conform confound confront confuse confute conga conge congeal congee congest conglobate
  conglobe conglomerate conglutinate congratulate congregate conjecture conjoin conjugate conjure
  conk conn connect connive connote conquer conscript consecrate consent consign consist consociate
  console consolidate consonate consort conspire constellate consternate constipate constitute
  constitutionalise constitutionalize constrain constrict constringe construct construe
  consubstantiate consult consume consummate contact contain containerise containerize contaminate
  contemn contemplate contemporise contemporize contend content contest continue contort contour
  contract contradance contradict contradistinguish contraindicate contrast contravene contredanse
  contribute contrive control controvert contuse convalesce convect convene conventionalise
  conventionalize converge converse convert convey convict convince convoke convolute convolve
  convoy convulse coo cooccur cook cool cooper cooperate coordinate cop cope copolymerise
  copolymerize copper copulate copy copyedit copyread copyright coquet coquette corbel cord corduroy
  core cork corkscrew corn corner cornice coronate corrade corral correct correlate correspond
  corroborate corrode corrugate corrupt corset coruscate cosh cosign cosponsor cosset cost costume
  cotton couch cough counsel count countenance counter counteract counterattack counterbalance
  counterchallenge counterchange countercheck counterclaim counterfeit countermand countermarch
  countermine counterplot counterpoint counterpoise counterpose countersign countersink
  counterstrike countervail counterweight couple course court covenant cover covet cow cower cowhide
  cowl cox cozen crab crack crackle cradle craft cram cramp cranch crane crank crap crape crash
  crate craunch crave crawfish crawl crayon craze creak cream crease create credit creep cremate
  crenel crenelate crenellate creolize creosote crepe crepitate crescendo crest crew crib crick
  cricket criminalise criminalize criminate crimp crimson cringe crinkle cripple crisp crispen
  crisscross criticise criticize critique croak crochet crock cronk crook croon crop croquet cross
  crossbreed crosscut crosshatch crossruff crouch crow crowd crown crucify cruise crumb crumble
  crump crumple crunch crusade crush crust cry crystalise crystalize crystallise crystallize cub
  cube cuckold cuckoo cuddle cudgel cue cuff cull culminate cultivate cumber cumulate cup curb
  curdle cure curry currycomb curse curtail curtain curtsey curtsy curvet cushion cuss customise
  customize cut cutinize cybernate cycle cyclostyle cypher dab dabble dado dally dam damage
  damascene damn damp dampen dandify dandle dangle dapple dare darken darn dart dash date dateline
  datemark daub daunt dawdle dawn daydream daze dazzle deaccession deactivate deaden deaerate deaf
  deafen deal deaminate deaminize debar debark debase debate debauch debilitate debit debone debouch
  debrief debug debunk debut decaffeinate decalcify decamp decant decapitate decarbonate decarbonise
  decarbonize decarboxylate decarburise decarburize decay decease deceive decelerate decentralise
  decentralize decerebrate decertify dechlorinate decide decimalise decimalize decimate decipher
  deck declaim declare declassify declaw decline declutch decoct decode decoke decollate decolonise
  decolonize decolor decolorise decolorize decolour decolourise decolourize decommission decompose
  decompress deconcentrate deconsecrate deconstruct decontaminate decontrol decorate decorticate
  decouple decoy decrease decree decrepitate decrescendo decriminalise decriminalize decry decrypt
  decussate dedicate dedifferentiate deduce deduct deem deepen deface defalcate defame defang defat
  default defeat defecate defect defeminise defeminize defend defenestrate defer defervesce
  defibrillate defibrinate defile define deflagrate deflate deflect deflower defog defoliate
  deforest deform defraud defray defrock defrost defuse defy degas degauss degenerate deglaze
  deglycerolise deglycerolize degrade degrease degust dehisce dehorn dehumanise dehumanize
  dehumidify dehydrate dehydrogenate deice deify deign deionize deject delay delegate delete
  deliberate delight delimit delimitate delineate deliquesce delist deliver delocalize delouse
  delude deluge delve demagnetise demagnetize demand demarcate demasculinise demasculinize
  dematerialise dematerialize demean demilitarise demilitarize demineralise demineralize demise
  demist demo demob demobilise demobilize democratise democratize demodulate demolish demonetise
  demonetize demonise demonize demonstrate demoralise demoralize demote demulsify demur demyelinate
  demystify demythologise demythologize denationalise denationalize denaturalise denaturalize
  denature denazify denigrate denitrify denominate denote denounce denudate denude deny deodorise
  deodorize deodourise deoxidise deoxidize deoxygenate depart depend depersonalise depersonalize
  depict depilate deplane deplete deplore deploy deplumate deplume depolarise depolarize depone
  depopulate deport depose deposit deprave deprecate depreciate depress depressurise depressurize
  deprive depute deputise deputize deracinate derail derange derate derecognise derecognize
  deregulate derequisition derestrict deride derive derogate desacralize desalinate desalinise
  desalinize desalt descale descant descend describe descry desecrate desegregate desensitise
  desensitize desert deserve desex desexualise desexualize desiccate design designate desire desist
  desolate desorb despair despatch despise despoil despond desquamate destabilise destabilize
  destain destalinise destalinize destine destress destroy destruct desulfurize desulphurize
  desynchronise desynchronize detach detail detain detect deter deterge deteriorate determine detest
  dethaw dethrone detick detonate detour detox detoxicate detoxify detract detrain detransitivise
  detransitivize detribalise detribalize detusk devaluate devalue devastate devein develop deviate
  devil devilise devilize devise devitalise devitalize devitrify devoice devolve devote devour
  diabolise diabolize diagnose diagonalise diagonalize diagram dial dialyse dialyze diazotize dibble
  dice dichotomise dichotomize dicker dictate didder diddle die diet differ differentiate diffract
  diffuse dig digest digitalise digitalize digitise digitize dignify digress dike dilapidate dilate
  dillydally dilute dim dimension diminish dimple din dine ding dingdong dinge dip diphthongise
  diphthongize direct dirty disable disabuse disaccord disadvantage disaffect disafforest disagree
  disallow disambiguate disappear disappoint disapprove disarm disarrange disarray disarticulate
  disassemble disassociate disavow disband disbar disbelieve disbud disburden disburse discard
  discase discern discerp discharge discipline disclaim disclose disco discolor discolorise
  discolorize discolour discolourise discombobulate discomfit discommode discompose disconcert
  disconnect discontent discontinue discord discount discountenance discourage discourse discover
  discredit discriminate discuss disdain disembark disembarrass disembody disembowel disembroil
  disenable disenchant disencumber disenfranchise disengage disentangle disestablish disesteem
  disfavor disfavour disfigure disforest disfranchise disgorge disgrace disgruntle disguise disgust
  dish disharmonize dishearten dishevel dishonor dishonour disillusion disincarnate disincline
  disinfect disinfest disinherit disintegrate disinter disinvest disinvolve disjoin disjoint disk
  dislike dislocate dislodge dismantle dismay dismember dismiss dismount disobey disoblige disorder
  disorganise disorganize disorient disorientate disown disparage dispatch dispel dispense disperse
  dispirit displace display displease displume disport dispose dispossess dispread disprove dispute
  disqualify disquiet disregard disrespect disrobe disrupt diss dissatisfy dissect dissemble
  disseminate dissent dissertate dissever dissimilate dissimulate dissipate dissociate dissolve
  dissonate dissuade distance distemper distend distil distill distinguish distort distract distrain
  distress distribute district distrust disturb disunify disunite ditch dither ditto divagate
  divaricate dive diverge diversify divert divest divide divine divorce divulge dizen dizzy dock
  docket doctor document dodder dodge doff dog dogfight dogmatise dogmatize dogsled domesticate
  domesticise domesticize domicile domiciliate dominate domineer don donate dong doodle doom dope
  dose doss dot dote double doubt douche douse dovetail dower downgrade download downplay downsize
  dowse doze draft drag draggle dragoon drain dramatise dramatize drape draught draw drawl dread
  dream dredge drench dress dribble drift drill drip drive drivel drizzle drone drool droop drop
  dropforge dropkick drown drowse drub drudge drug drum dry drydock dub duck duel dulcify dulcorate
  dull dumbfound dummy dump dun dung dunk dupe duplex duplicate dusk dust dwarf dwell dwindle dye
  dyke dynamise dynamite dynamize eagle earmark earn earth ease eavesdrop ebb ebonise ebonize echo
  eclipse economise economize eddy edge edify edit editorialise editorialize educe edulcorate eff
  efface effect effectuate effeminise effeminize effervesce effloresce effuse egest egg egotrip
  egress ejaculate eject elaborate elapse elate elbow elect electioneer electrify electrocute
  electroplate elegise elegize elevate elicit elide eliminate elocute elongate elope elucidate elude
  elute emaciate email emanate emancipate emasculate embalm embank embargo embark embarrass embattle
  embellish embezzle embitter emblazon embody embolden emboss embower embrace embrangle embrittle
  embrocate embroider embroil embrown emcee emend emerge emigrate emit emote empale empanel
  empathise empathize emphasise emphasize emplace emplane employ empower empty empurple emulate
  emulsify enable enact enamel enamor enamour encamp encapsulate encase enchain enchant encipher
  encircle enclose enclothe encode encompass encore encounter encourage encrimson encroach encrust
  encrypt encumber end endanger endear endeavor endeavour endorse endow endue endure energise
  energize enervate enfeeble enfeoff enfilade enfold enforce enfranchise engage engender engild
  engineer englut engorge engraft engrave engross engulf enhance enjoin enjoy enkindle enlace
  enlarge enlighten enlist enliven enmesh ennoble enounce enplane enquire enrage enrapture enrich
  enrobe enrol enroll ensconce enshrine enshroud ensile ensky enslave ensnare ensnarl ensue ensure
  entail entangle enter entertain enthral enthrall enthrone enthuse entice entitle entomb entrain
  entrance entrap entreat entrench entrust entwine enucleate enumerate enunciate envelop envenom
  environ envisage envision envy enwrap epilate epitomise epitomize epoxy equalise equalize equate
  equilibrate equilibrise equilibrize equip equivocate eradicate erase erect erode eroticize err
  eruct erupt escalade escalate escallop escape eschew escort espouse espy essay establish esteem
  esterify estimate estivate estrange etch eternalise eternalize eternise eternize etherealize
  etherialise etherify etherise etherize etiolate etymologise etymologize eulogise eulogize
  euphemise euphemize Europeanise Europeanize evacuate evade evaluate evanesce evangelise evangelize
  evaporate even eventuate evert evict evidence evince eviscerate evoke evolve exacerbate exact
  exaggerate exalt examine exasperate excavate exceed excel excerpt exchange excise excite exclaim
  exclude excogitate excommunicate excoriate excrete excruciate exculpate excuse execrate execute
  exemplify exempt exenterate exercise exert exfoliate exhale exhaust exhibit exhilarate exhort
  exhume exile exist exit exonerate exorcise exorcize expand expatiate expatriate expect expectorate
  expedite expel expend expense experience experiment expiate expire explain explicate explode
  exploit explore export expose exposit expostulate expound express expropriate expunge expurgate
  exsert exsiccate extemporise extemporize extend extenuate exteriorise exteriorize exterminate
  externalise externalize extinguish extirpate extol extort extract extradite extrapolate
  extravasate extricate extrude exuberate exudate exude exult exuviate eye eyeball eyewitness
  fabricate face facilitate facsimile factor factorise factorize fade fag faggot fagot fail faint
  fair fake falcon fall falsify falter familiarise familiarize famish fan fancify fancy fantasise
  fantasize fantasy farce fare farm farrow fart fascinate fashion fast fasten fat fate father fathom
  fatigue fatten fault favor favour fawn fax faze fear feast feather featherbed feature fecundate
  federalise federalize federate fee feed feel feign feint felicitate fell fellate felt feminise
  feminize fence fend ferment ferret ferry fertilise fertilize fester festinate festoon fetch fete
  fetishize fetter fettle feud feudalize fib fibrillate fictionalise fictionalize fiddle fidget
  field fight figure filch file filet filiate filibuster filigree fill fillet film filter filtrate
  fin finagle finalise finalize finance financier find fine finedraw finger fingerprint fingerspell
  finish fink fire firebomb fireproof firm fish fishtail fissure fistfight fit fix fixate fizz
  fizzle flabbergast flag flagellate flail flake flambe flame flank flap flare flash flatten flatter
  flaunt flavor flavour flaw flay fleck fledge flee fleece fleer fleet flense flesh flex flick
  flicker flight flinch fling flip flirt flit flitter float flocculate flock flog flood floodlight
  floor flop floss flounce flounder flour flourish flout flow flower flub fluctuate fluff flummox
  flump flunk fluoresce fluoridate fluoridise fluoridize flurry flush fluster flute flutter flux fly
  flyfish foal foam fob focalise focalize focus fodder fog foil foist fold foliate follow foment
  fondle fool foolproof foot footle footnote footslog forage foray forbear forbid force ford forearm
  forebode forecast foreclose foredate foredoom forefend foregather forego foreground foreknow
  foreordain foresee foreshadow foreshorten foreshow forest forestall foreswear foretell forewarn
  forfeit forfend forgather forge forgive forgo fork form formalise formalize format formicate
  formularise formularize formulate fornicate forsake forswear fort fortify forward fossilise
  fossilize foster foul found founder fowl fox foxhunt foxtrot fraction fractionate fracture
  fragment fragmentise fragmentize frame franchise frank frap fraternise fraternize fray frazzle
  freak freckle free freelance freeload freewheel freeze freight French Frenchify frequent fresco
  freshen fress fret fricassee fright frighten fringe frisk fritter frivol frizz frizzle frock frog
  frogmarch frolic front frost froth frown fructify fruit frustrate fry FTP fuck fuddle fudge fuel
  fulfil fulfill full fullback fulminate fumble fume fumigate function fund fundraise funk funnel
  furbish furcate furl furlough furnish furrow further fuse fusillade fuss fustigate gab gabble gad
  gag gage gaggle gain gainsay gall gallivant gallop galumph galvanise galvanize gamble gambol game
  gang gangrene gaol gap gape garage garb garble garden gargle garland garment garner garnish
  garnishee garotte garrison garrote garrotte garter gas gasconade gash gasify gasp gate gather
  gauffer gauge gawk gawp gaze gazette gazump gear gee gel gelatinise gelatinize geld geminate
  general generalise generalize generate gentle gentrify genuflect germinate gerrymander gestate
  gesticulate gesture get geyser ghettoise ghettoize ghost ghostwrite GI gibber gibbet gibe gift
  giggle gild gimp gin ginger gip gird girdle girth glaciate gladden glamorise glamorize glamour
  glamourise glamourize glance glare glass glaze gleam glean glide glimmer glimpse glint glissade
  glisten glitter gloat globalise globalize glom glorify glory gloss glow glower glue glug glut
  gluttonise gluttonize glycerolise glycerolize gnarl gnash gnaw go goad gobble goffer goggle
  goldbrick goldplate golf gong goof goofproof google goose gore gorge gormandise gormandize gossip
  gouge gourmandize govern gown grab grace gradate grade graduate graft grain grandstand grant
  granulate graph grapple grasp grass grate gratify grave gravel gravitate gray graze grease green
  greet grey griddle grieve grill grimace grime grin grind grip gripe grit grizzle groak groan groin
  grok groom groove grope gross grouch ground group grouse grout grovel grow growl grub grubstake
  grudge grumble grunt gruntle guarantee guard guess guesstimate guffaw guggle guide guillotine gull
  gulp gum gun gurgle gush gut gutter guttle guy guzzle gybe gyp gyrate habilitate habit habituate
  hack hackle haemagglutinate haggle hail hale halloo hallow hallucinate halt halter halve ham
  hammer hamper hamstring handbuild handcolor handcolour handcraft handcuff handicap handle
  handstamp handwash handwrite hang hanker hap happen harangue harass harbinger harbor harbour
  harden hare hark harken harlequin harm harmonise harmonize harness harp harpoon harrow harry
  harshen harvest hash hasp hassle hasten hat hatch hatchel hate haul haunt haw hawk hay hazard haze
  head headbutt headline headquarter heal heap hear hearken hearten heat heave heckle hectograph
  hector hedge hedgehop heed heel heft heighten heist heliograph helm help hem hemagglutinate
  hemorrhage hemstitch henna herald herd hesitate heterodyne hew hex hibachi hibernate hiccough
  hiccup hide hie higgle highjack highlight hightail hijack hike hill hinder hinge hint hire hiss
  hit hitch hitchhike hive hoard hoax hob hobble hobnail hobnob hock hoe hog hoist hold hole holiday
  holler hollo hollow holystone homer homestead homogenise homogenize homologise homologize hone
  honey honeycomb honeymoon honk honor honour hood hoodoo hoodwink hoof hook hoop hoot hoover hop
  hope hopple horn hornswoggle horrify horripilate horse horseshoe horsewhip hose hospitalise
  hospitalize host hotfoot hound house housebreak houseclean housekeep hover howl huckster huddle
  hue huff hug hulk hull hum humanise humanize humble humbug humidify humify humiliate humor humour
  hump hunch hunger hunker hunt hurdle hurl hurrah hurry hurt hurtle husband hush husk hustle
  hybridise hybridize hydrate hydrogenate hydrolise hydrolize hydrolyse hydrolyze hydroplane
  hygienise hygienize hymn hype hyperbolise hyperbolize hyperextend hypertrophy hyperventilate
  hyphen hyphenate hypnotise hypnotize hypophysectomise hypophysectomize hypostatise hypostatize
  hypothecate hypothesise hypothesize ice idealise idealize ideate identify idle idolise idolize
  ignite ignore illegalise illegalize illume illuminate illumine illustrate image imagine imbed
  imbibe imbricate imbrue imbue imitate immaterialise immaterialize immerse immigrate immingle immix
  immobilise immobilize immolate immortalise immortalize immunise immunize immure impact impair
  impale impanel impart impeach impede impel impend imperil impersonate impinge implant implement
  implicate implode implore imply import importune impose impound impoverish imprecate impregnate
  impress imprint imprison improve improvise improvize impugn impute inactivate inaugurate
  incandesce incapacitate incarcerate incarnadine incarnate incase incense inch incinerate incise
  incite incline inclose include incommode inconvenience incorporate increase incriminate incrust
  incubate inculcate inculpate incur incurvate indemnify indent indenture index indicate indict
  indispose indite individualise individualize individuate indoctrinate indorse induce induct indue
  indulge indurate industrialise industrialize indwell inebriate infatuate infect infer infest
  infiltrate infix inflame inflate inflect inflict influence inform infract infringe infuriate
  infuscate infuse ingeminate ingest ingraft ingrain ingratiate ingurgitate inhabit inhale inhere
  inherit inhibit inhume initial initialise initialize initiate inject injure ink inlay inmarry
  innervate innovate inoculate inosculate input inquire inscribe inseminate insert inset insinuate
  insist insolate inspan inspect inspire inspirit inspissate instal install instance instantiate
  instigate instil instill institute institutionalise institutionalize instruct instrument
  instrumentate insufflate insulate insult insure integrate intend intensify inter interact
  interbreed intercalate intercede intercept interchange intercommunicate interconnect interdepend
  interdict interfere interiorise interiorize interject interlace interlard interleave interlink
  interlock interlope interlude intermarry intermediate intermingle intermit intermix intern
  internalise internalize internationalise internationalize interpellate interpenetrate interpolate
  interpose interpret interrelate interrogate interrupt intersect intersperse interstratify
  intertwine intervene interview interweave intimate intimidate intonate intone intoxicate
  intransitivise intransitivize intrench intrigue introduce introject intromit introspect introvert
  intrude intrust intubate intuit intumesce intussuscept inunct inundate inure invade invaginate
  invalid invalidate inveigh inveigle invent inventory invert invest investigate invigilate
  invigorate invite invoice invoke involve inweave iodinate iodise iodize ionate ionise ionize
  iridesce irk iron irradiate irrigate irritate irrupt Islamise Islamize isolate isomerise isomerize
  issue italicise italicize itch itemise itemize iterate itinerate jab jabber jack jacket jackknife
  jacklight jackrabbit jactitate jade jag jail jam jampack jangle japan jar jaundice jaunt jaw
  jawbone jaywalk jazz jeer jell jellify jelly jeopardise jeopardize jerk jest jet jettison jewel
  jib jibe jig jiggle jilt jimmy jingle jinx jitterbug jive job jockey jog joggle join joint joke
  jollify jolly jolt josh jostle jot jounce journey joust joy joyride jubilate judder judge jug
  juggle julienne jumble jump jumpstart junk junket junketeer justify jut juxtapose kayak kayo keel
  keen keep kennel keratinise keratinize kern key keynote kibbitz kibitz kibosh kick kid kidnap kill
  kindle kink kip kit kite kitten knap knead kneecap kneel knell knight knit knock knot know knuckle
  kotow kowtow kvetch label labialise labialize labor labour lace lacerate lack lacquer lactate
  ladder lade laden ladle lag laicise laicize lallygag lam lamb lambast lambaste lame lament
  laminate lampoon lance land landscape languish lap lapidate lapidify lapse lard lark larn larrup
  lash lasso last latch lateralize lather latinise Latinise latinize Latinize laud laugh launch
  launder lave lavish lay layer laze leach lead leaf league leak leap leapfrog learn lease leash
  leather leaven lecture leech leer legalise legalize legislate legitimate legitimatise legitimatize
  legitimise legitimize lend lengthen lenify lessen let letter levant level lever leverage levitate
  levy lexicalise lexicalize liaise libel liberalise liberalize liberate librate licence license
  lick lie lifehack lift ligate light lighten lighter lignify like liken lilt limber lime limit limn
  limp line linearise linearize linger link lionise lionize lipread lipstick liquefy liquidate
  liquidise liquidize liquify lisp list listen literalise literalize lithograph litigate litter live
  liven load loaf loan loathe lob lobby localise localize locate lock locomote lodge loft log
  logroll loiter loll lollop lollygag long look loom loop loose loosen loot lop lope lord lose lot
  louden lounge lour love low lowball lower lube lubricate lucubrate luff lug luge lull lumber
  luminesce lump lunch lunge lurch lure lurk lust lustrate luxate luxuriate lynch lyophilise
  lyophilize lyric lysogenize macadamise macadamize macerate machicolate machinate machine macrame
  maculate madden madder madrigal magnetise magnetize magnify mail maim mainline maintain major make
  maledict malfunction malign malinger malnourish malt maltreat malversate mambo man manacle manage
  mandate manducate maneuver mangle manhandle manicure manifest manifold manipulate manoeuver
  manoeuvre mantle manufacture manumit manure map mapquest mar maraud marble marbleise marbleize
  marcel march marginalise marginalize marinade marinate mark maroon marry marshal martyr martyrise
  martyrize marvel masculinise masculinize mash mask masquerade mass massacre massage master
  mastermind masticate masturbate mat match mate materialise materialize matriculate matte matter
  maturate mature maul maunder maximise maximize mean meander measure mechanise mechanize meddle
  mediate medicate medicine meditate meet melanise melanize meld meliorate mellow melodise melodize
  melt memorialise memorialize memorise memorize menace mend menstruate mensurate mention mentor
  meow mercerise mercerize merchandise merge merit mesh mesmerise mesmerize mess message metabolise
  metabolize metal metalize metallize metamorphose metastasise metastasize meter metricate metricise
  metricize metrify mew mewl miaou miaow microcopy microfilm microwave micturate middle miff migrate
  mildew militarise militarize militate milk mill mime mimeo mimeograph mimic mince mind mine
  mineralize mingle miniate miniaturise miniaturize minify minimise minimize minister minstrel mint
  mire mirror misaddress misadvise misalign misally misapply misapprehend misappropriate misbehave
  misbelieve miscalculate miscall miscarry miscast miscegenate misconceive misconduct misconstrue
  miscount miscreate misdate misdeal misdeliver misdemean misdirect misdo misestimate misfire
  misfunction misgauge misgive misgovern misguide mishandle misidentify misinform misinterpret
  misjudge mislay mislead mismanage mismarry mismatch mismate misname misperceive misplace misplay
  misprint mispronounce misquote misread misremember misrepresent miss misspeak misspell misspend
  misstate mist mistake mistime mistranslate mistreat mistrust misunderstand misuse miter mitigate
  mix mizzle mob mobilise mobilize mock model moderate modernise modernize modify modulate moil
  moisten moisturise moisturize mold molder molest mollify mollycoddle molt monetise monetize monger
  mongrelise mongrelize monish monitor monkey monologuise monologuize monopolise monopolize
  monumentalise monumentalize moo mooch moon moonlight moonshine moor moot mop mope moralise
  moralize morph mortar mortgage mortice mortify mortise mosey mosh mothball mother mothproof motion
  motivate motley motor motorbike motorboat motorcycle motorise motorize mottle mould moulder moult
  mound mount mountaineer mourn mouse mousse mouth move mow muck muckrake mud muddle muddy
  mudwrestle muff muffle mug mulch mulct mull multiply mumble mummify munch munition murk murmur
  muscle muse mush mushroom muss mussitate muster mutate mute mutilate mutiny mutter muzzle mystify
  mythicise mythicize mythologise mythologize nab nag nail name namedrop nap narcotise narcotize
  nark narrate narrow nasale nasalise nasalize nationalise nationalize natter naturalise naturalize
  nauseate navigate nazify neaten necessitate neck necrose need needle negate negative neglect
  negociate negotiate neigh neighbor neighbour nest nestle net netmail nett nettle network neuter
  neutralise neutralize nibble nick nickel nicker nickname nictate nictitate niggle nigrify nip
  nitpick nitrate nitrify nitrogenise nitrogenize nix nobble nock nod noise nominate nonplus noose
  normalise normalize nose nosedive nosh notarise notarize notate notch note notice notify nourish
  novate novelise novelize nucleate nudge nuke nullify numb number numerate nurse nurture nut nutate
  nutrify nuzzle obey obfuscate object objectify objurgate obligate oblige obliterate obnubilate
  obscure observe obsess obsolesce obstinate obstipate obstruct obtain obtrude obtund obturate
  obviate occasion occidentalise occidentalize occlude occult occupy occur odorize odourise offend
  offer officer officialise officialize officiate offload offsaddle offset ogle oil oink okay omen
  omit ooh ooze opacify opalesce opalise opalize open opine oppose oppress oppugn opsonize opt
  optimise optimize orate orb orbit orchestrate ordain order ordinate organise organize orient
  orientalise orientalize orientate originate ornament orphan oscillate osculate ossify ostentate
  ostracise ostracize oust out outbalance outbid outbrave outcall outclass outcrop outcry
  outdistance outdo outdraw outface outfight outfit outflank outfox outgeneral outgo outgrow
  outguess outlast outlaw outline outlive outmaneuver outmanoeuvre outmarch outmatch outmode
  outnumber outpace outperform outplay outpoint output outrage outrange outrank outride outrival
  outroar outrun outsail outscore outsell outshine outshout outsmart outsource outspan outstare
  outstay outstrip outvie outvote outwear outweigh outwit ovenbake overachieve overact overarch
  overawe overbalance overbear overbid overboil overburden overcapitalise overcapitalize overcast
  overcharge overclothe overcloud overcome overcompensate overcook overcrop overcrowd overcultivate
  overdo overdose overdramatise overdramatize overdraw overdress overdrive overeat overemphasise
  overemphasize overestimate overexert overexploit overexpose overextend overfatigue overfeed
  overfill overflow overfly overgeneralise overgeneralize overgorge overgrow overhang overhaul
  overhear overheat overindulge overjoy overlap overlay overleap overlie overload overlook
  overmaster overpay overplay overpopulate overpower overpraise overprice overprint overproduce
  overprotect overrate overreach overreact overrefine override overrule overrun oversee oversew
  overshadow overshoot oversimplify oversleep overspecialise overspecialize overspend overspread
  overstate overstay overstep overstock overstrain overstress overstretch overstuff oversupply
  overtake overtax overthrow overtire overtop overtrump overturn overuse overvalue overweary
  overwhelm overwinter overwork overwrite ovulate owe own oxidate oxidise oxidize oxygenate
  oxygenise oxygenize oyster ozonise ozonize pace pacify pack package pad paddle padlock paganise
  paganize page paginate pain paint pair pal palatalise palatalize palaver palisade pall palliate
  palm palpate palpebrate palpitate palsy palter pamper pan pander panel panhandle panic pant
  pantomime paper par parachute parade paragraph parallel parallelize paralyse paralyze paraphrase
  parboil parcel parch pardon pare parent parget park parlay parley parody parole parrot parry parse
  part partake participate particularise particularize partition partner party pass paste pasteurise
  pasteurize pasture pat patch patent patinate patinise patinize patrol patronage patronise
  patronize patter pattern pauperise pauperize pause pave paw pawn pay peach peak peal pearl peck
  peculate pedal peddle pedicure pee peek peel peep peer peeve peg pelt pen penalise penalize pencil
  penetrate pension people pepper peptise peptize perambulate perceive perch percolate percuss
  peregrinate perennate perfect perforate perform perfume perfuse peril perish perjure perk perm
  permeate permit permute perorate peroxide perpetrate perpetuate perplex persecute perseverate
  persevere persist personalise personalize personate personify perspire persuade pertain perturb
  peruse pervade pervaporate pervert pester pestle pet petition petrify pettifog phase philander
  philosophise philosophize phlebotomise phlebotomize phonate phone phosphoresce photocopy
  photograph photosensitise photosensitize photostat phrase pick picket pickle picnic picture piddle
  piece pierce piffle pig pigeonhole piggyback pigment pile pilfer pillage pillory pillow pilot pimp
  pin pinch pine ping pinion pink pinkify pinnacle pinpoint pioneer pip pipe pique pirate pirouette
  piss pit pitch pitchfork pith pity pivot placard placate place plagiarise plagiarize plague plain
  plait plan plane plank plant plash plaster plasticise plasticize plastinate plat plate platinize
  platitudinize playact pleach plead please pleat pledge plicate plight plod plonk plop plot plough
  plow pluck plug plumb plume plummet plump plunder plunge plunk pluralise pluralize poach pock
  pocket pockmark pod podcast poetise poetize point poise poison poke polarise polarize pole poleax
  poleaxe polemicise polemicize polemise polemize police polish politicise politicize politick polka
  poll pollard pollenate pollinate pollute polychrome polychromise polychromize polymerise
  polymerize pomade pommel pompadour ponder poniard pontificate pooch pool pop popularise popularize
  populate porcelainize pore port portend porter portion portray pose posit position possess post
  postdate postmark postpone postpose postulate posture pot potentiate pother potter pouch poultice
  pounce pound pour pout powder powderise powderize power powerwash powwow practice practise praise
  prance prang prank prate prattle prawn pray preach preachify preamble prearrange preassemble
  precede precess precipitate precis preclude preconceive precondition precook predate predecease
  predestinate predestine predetermine predicate predict predigest predispose predominate preempt
  preen preexist prefabricate preface prefer prefigure prefix preform preheat prehend preisolate
  prejudge prejudice prelude premeditate premier premiere premise premiss preoccupy preordain
  prepare prepay preponderate prepose prepossess prerecord presage prescribe present preserve
  preside press pressure pressurise pressurize presume presuppose pretend pretermit prettify prevail
  prevaricate prevent preview previse prey price prick prickle pride prim prime primp prink print
  prioritise prioritize prise privatise privatize privilege prize prizefight probate probe proceed
  process proclaim procrastinate procreate proctor procure prod produce profane profess
  professionalise professionalize proffer profile profit profiteer prognosticate program programme
  progress prohibit project prolapse proliferate prologise prologize prologuize prolong promenade
  promise promote prompt promulgate pronate pronk pronounce proof proofread prop propagandise
  propagandize propagate propel prophesy propitiate proportion propose proposition propound prorate
  prorogue proscribe prosecute proselytise proselytize prospect prosper prostitute prostrate protect
  protest protract protrude protuberate prove provide provision provoke prowl prune pry psalm
  psychoanalyse psychoanalyze ptyalise ptyalize publicise publicize publish pucker puddle puff puke
  pule pull pullulate pulp pulsate pulse pulverise pulverize pumice pummel pump pun punch punctuate
  puncture punish punt pup pupate purchase puree purge purify purl purloin purple purport purpose
  purpurate purr purse pursue purvey push pussyfoot put putrefy putt putter putty puzzle pyramid
  quack quadruple quadruplicate quaff quail quake qualify quantify quantise quantize quarantine
  quarrel quarry quarter quarterback quash quaver queen queer quell quench query quest question
  quetch queue quibble quicken quickstep quiesce quiet quieten quilt quintuple quip quirk quit
  quiver quiz quote rabbet rabbit race rack racket racketeer raddle radiate radicalize radio
  radiolocate raffle raft rafter rag rage raid rail railroad raiment rain raise rake rally ram
  ramble ramify ramp rampage ranch randomise randomize range rank rankle ransack ransom rant rap
  rape rappel rarefy rarify rase rasp rasterize rat ratchet rate ratify ratiocinate ration
  rationalise rationalize rattle ravage rave ravel raven ravish ray raze razor razz reabsorb reach
  reacquaint react reactivate read readapt readjust readmit ready reaffirm realign realine realise
  realize reallocate reallot ream reanimate reap reappear reapportion reappraise rear rearm
  rearrange reason reassail reassemble reassert reassess reassign reassure reattribute reave
  reawaken rebate rebel rebind reboot rebound rebroadcast rebuff rebuild rebuke rebury rebut
  recalcitrate recalculate recall recant recap recapitulate recapture recast recede receipt receive
  recess recharge recidivate reciprocate recite reckon reclaim reclassify recline recode recognise
  recognize recoil recollect recombine recommence recommend recommit recompense reconcile
  recondition reconfirm reconnoiter reconnoitre reconquer reconsecrate reconsider reconstitute
  reconstruct reconvene reconvert reconvict recopy record recount recoup recover recreate
  recriminate recrudesce recruit rectify recumb recuperate recur recurve recuse recycle redact
  redden rede redecorate rededicate redeem redefine redeploy redeposit redesign redetermine
  redevelop redirect rediscover redispose redistribute redline redo redouble redound redress reduce
  reduplicate reecho reef reek reel reelect reenact reenforce reestablish reevaluate reeve reexamine
  reface refashion refer referee reference refill refinance refine refinish refit reflate reflect
  reflectorise reflectorize refloat refocus reforest reforge reform reformulate refract refracture
  refrain refresh refreshen refrigerate refuel refund refurbish refurnish refuse refute regain
  regale regard regenerate regiment register regorge regress regret regroup regrow regularise
  regularize regulate regurgitate rehabilitate reharmonise reharmonize rehash rehear rehearse reheat
  reheel rehouse reify reign reignite reimburse reimpose rein reincarnate reinforce reinstall
  reinstate reinsure reintegrate reinterpret reintroduce reinvent reinvigorate reissue reiterate
  reject rejig rejoice rejoin rejuvenate rekindle relace relapse relativise relativize relax relay
  relearn release relegate relent relieve reline relinquish relish relive reload relocate relyric
  remain remainder remake remand remark remarry remediate remedy remember remilitarise remilitarize
  remind reminisce remit remodel remold remonstrate remould remount remove remunerate rename rend
  render rendezvous renegade renege renegociate renegotiate renew renormalise renormalize renounce
  renovate rent reopen reorder reorganise reorganize reorient reorientate repaint repair repatriate
  repay repeal repeat repel repent repercuss rephrase repine replace replant replay replenish
  replete replicate reply repoint report repose reposit reposition repossess repot reprehend
  represent repress reprieve reprimand reprint reprise reprize reproach reprobate reprocess
  reproduce reproof reprove republish repudiate repugn repulse repurchase repute request require
  requisition requite reread rerun rescale reschedule rescind rescue reseal research reseat resect
  reseed resell resemble resent reserve reset resettle resew reshape reship reshoot reshuffle reside
  resift resign resile resinate resist resize resmudge resole resolve resonate resorb resort resound
  respect respire respite resplend respond restart restate restitute restock restore restrain
  restrengthen restrict restructure resublime resubmit result resume resurface resurge resurrect
  resuscitate resuspend ret retail retain retake retaliate retard retch retell rethink retick
  reticulate retie retire retool retort retouch retrace retract retrain retranslate retransmit
  retread retreat retrench retrieve retrofit retroflex retrograde retrogress retrospect retrovert
  retry return reunify reunite reuse rev revalue revamp reveal revel revenge reverberate revere
  reverence reverse revert revet review revile revise revisit revitalise revitalize revive revivify
  revoke revolt revolutionise revolutionize revolve reward rewire reword rework rewrite rhapsodise
  rhapsodize rhumba rhyme rib rice rick ricochet riddle ride ridge ridicule riff riffle rifle rig
  right rigidify rile rim rime ring rinse riot rip ripen riposte ripple rise risk ritualise
  ritualize rival rive rivet roach roam roar roast rob robe rock rocket roil roister roleplay
  Rollerblade rollick romance Romanise Romanize romanticise romanticize romp roneo roof rook roost
  root rootle rope rosin rotate rouge rough roughcast roughen roughhouse round rouse rout route rove
  row rub rubber rubberise rubberize rubberneck rubberstamp rubbish rubify rubric rubricate ruck
  ruckle ruddle rue ruff ruffle ruggedise ruggedize ruin rule rumba rumble ruminate rummage rumor
  rumour rumple rumpus run rupture rush rust rusticate rustle rut saber sabotage sabre saccharify
  sack sacrifice sadden saddle safeguard sag sail sailplane saint salaam salinate salivate sallow
  salt saltate salute salvage salve samba sample sanctify sanction sand sandbag sandblast sandpaper
  sandwich sanitate sanitise sanitize sap saponify sashay sass sate satellite satiate satirise
  satirize satisfice satisfise satisfy saturate sauce saunter saute savage save savor savour savvy
  saw say scab scaffold scald scale scallop scalp scam scamp scamper scan scandalise scandalize
  scant scar scare scarf scarify scarper scat scatter scavenge scend scent schedule schematise
  schematize scheme schlep schmoose schmooze schnorr school schuss scintillate scissor sclaff scoff
  scold scollop scoop scoot scorch score scorn scotch scour scourge scout scowl scrabble scrag scram
  scramble scranch scrap scrape scratch scraunch scrawl screak scream screech screen screw scribble
  scribe scrimmage scrimp scrimshank script scroll scrounge scrub scrunch scruple scrutinise
  scrutinize scry scud scuff scuffle scull sculpt sculpture scum scupper scurry scuttle scythe seal
  seam seaplane sear search season seat secede secern secernate seclude second secrete section
  sectionalise sectionalize secularise secularize secure sedate sediment seduce see seed seek seel
  seem seep seesaw seethe segment segregate segue seine seize select sell sellotape semaphore send
  senesce sense sensibilise sensibilize sensify sensitise sensitize sensualise sensualize sentence
  sentimentalise sentimentalize sentimentise sentimentize separate sequence sequester sequestrate
  serenade serialise serialize sermonise sermonize serrate serve service set settle sever severalise
  severalize sew sex sexualise sexualize shack shackle shade shadow shadowbox shaft shag shake
  shallow sham shamanise shamanize shamble shame shampoo shanghai shank shape share shark sharpen
  sharpshoot shatter shave shear sheathe shed sheer sheet shell shellac shellack shelter shelve
  shepherd shew shield shift shill shillyshally shimmer shimmy shin shine shingle shinny shipwreck
  shirk shirr shirt shit shiver shlep shmoose shmooze shnorr shoal shock shoe shoehorn shoetree shoo
  shoot shop shoplift shore short shorten shortlist shoulder shout shove shovel show shower shred
  shriek shrill shrimp shrine shrink shrinkwrap shrive shrivel shroud shrug shuck shudder shuffle
  shun shunt shush shut shutter shuttle shuttlecock shy sibilate sic sick sicken side sideline
  sidestep sideswipe sidetrack sidle sieve sift sigh sight sightread sightsee sightsing sign signal
  signalise signalize signify signpost silence silhouette silkscreen silt silver silverplate simmer
  Simonise Simonize simper simplify simulate sin sing singe single singsong singularise singularize
  sink sinter sip siphon sire siss sit site situate size sizz sizzle skank skate skateboard
  skedaddle sketch skew skewer ski skid skim skimcoat skimp skin skip skipper skirl skirmish skirt
  skitter skittle skive skreak skreigh skulk skunk sky skydive skyjack skylark skyrocket slabber
  slack slacken slag slake slalom slam slander slang slant slap slash slat slate slather slaughter
  slave slaver slay sled sledge sledgehammer sleek sleepwalk sleet sleigh slenderise slenderize
  sleuth slew slice slick slide slight slim slime sling slink slip slit slither sliver slobber slog
  sloganeer slop slope slosh slot slouch slough slow slue slug sluice slum slumber slump slur slurp
  slush smack smart smash smatter smear smell smelt smile smirch smirk smite smock smoke smolder
  smooch smooth smoothen smother smoulder smudge smuggle smut smutch snack snaffle snafu snag snail
  snake snap snare snarf snarl snatch sneak sneer sneeze snick snicker sniff sniffle snigger snip
  snipe snitch snivel snog snooker snoop snooze snore snorkel snort snow snowball snowboard
  snowmobile snowshoe snub snuff snuffle snuggle soak soap soar sob sober socialise socialize sock
  sod sodomise sodomize soften soil sojourn solace solarise solarize solder soldier sole solemnise
  solemnize solicit solidify soliloquise soliloquize solmizate solo solvate solve somersault
  somnambulate sonnet soot soothe sop sophisticate sorb sorcerise sorcerize sorrow sort sough sound
  soundproof soup sour source souse sovietise sovietize sow space spacewalk spade spam span spang
  spangle spank spar spare sparge spark sparkle spat spatchcock spatter spawn spay speak spear
  spearhead specialise specialize speciate specify speck speckle spectate speculate speechify speed
  spell spellbind spelunk spend spew sphacelate spice spiel spike spill spin spiral spirit spiritise
  spiritize spiritualise spiritualize spirt spit spite splash splat splatter splay splice splint
  splinter split splosh splotch splurge splutter spoil spondaise spondaize sponge sponsor spoof
  spook spool spoon spoonfeed sport sportscast sporulate spot spotlight spotweld spout sprain sprawl
  spray spread spreadeagle spree spring sprinkle sprint spritz sprout spruce spud spue spume spur
  spurn spurt sputter spy squabble squall squander square squash squat squawk squeak squeal squeegee
  squeeze squelch squinch squint squire squirm squirt squish stab stabilise stabilize stable stack
  staff stag stage stagger stagnate stain stake stale stalemate stalinise stalinize stalk stall
  stammer stamp stampede stanch stand standardise standardize staple star starboard starch stare
  stargaze start startle stash state station staunch stave stay steady steal steam steamer steamroll
  steamroller steel steep steepen steer stem stencil stenograph step stereotype sterilise sterilize
  stet stew stick stickle stiffen stifle stigmatise stigmatize still stimulate sting stink stint
  stipple stipulate stir stitch stock stockade stockpile stoke stomach stomp stone stonewall
  stonewash stooge stool stoop stopper stopple store storm stow straddle strafe straggle straighten
  strain straiten strand strangle strangulate strap stratify straw stray streak stream streamline
  streetwalk strengthen stress stretch strew striate strickle stride stridulate strike string strip
  stripe strive stroke stroll strop structure struggle strum strut stub stucco stud study stuff
  stultify stumble stump stun stunt stupefy stutter style stylise stylize stymie stymy sub
  subcontract subdivide subdue subedit subject subjoin subjugate sublease sublet sublimate sublime
  subluxate submarine submerge submerse submit subordinate suborn subpoena subrogate subscribe
  subserve subside subsidise subsidize subsist substantiate substitute subsume subtend subtilise
  subtilize subtitle subtract suburbanise suburbanize subvent subvention subvert subvocalise
  subvocalize succeed succor succour succumb succuss suck suckle suction sudate suds sue suffer
  suffice suffix suffocate suffuse sugar sugarcoat suggest suit sulfate sulfur sulfurette sulk sully
  sulphur sulphurette sum summarise summarize summate summer summerise summerize summit summon
  summons sun sunbathe sunburn sunder suntan sup superannuate supercede supercharge superfetate
  superimpose superinfect superintend superordinate superpose superscribe supersede supervene
  supervise supinate supplant supple supplement supplicate supply support suppose suppress suppurate
  surcharge surf surface surfboard surfeit surge surmise surmount surpass surprise surrender
  surround surtax surveil survey survive suspect suspend suspire sustain susurrate suture swab
  swaddle swag swage swagger swallow swamp swan swank swap swarm swash swat swathe swatter sway
  swear sweat sweep sweeten swell swelter swerve swig swill swim swindle swing swinge swipe swirl
  swish switch swivel swob swoon swoop swoosh swop swosh swot syllabicate syllabify syllabise
  syllabize syllogise syllogize symbolise symbolize symmetrise symmetrize sympathise sympathize
  symphonise symphonize sync synchronise synchronize syncopate syncretise syncretize syndicate
  synthesise synthesize syphon syringe systematise systematize systemise systemize table taboo
  tabularise tabularize tabulate tack tackle tag tail tailgate tailor taint take talc talk tally
  tame tamp tamper tampon tan tangle tango tank tantalise tantalize tap tapdance tape taper tar
  target tariff tarmac tarnish tarry task taste tat tattle tattoo taunt tauten tax taxi teach team
  tear teargas tease tee teem teeter teetertotter teethe teetotal telecast telecommunicate telefax
  telegraph telepathise telepathize telephone teleport telescope televise telex tell temper
  temporise temporize tempt tenant tend tender tenderise tenderize tense tent tenure tergiversate
  term terminate terrace terrasse terrify territorialise territorialize terrorise terrorize
  tessellate test testify tether thank thatch thaw theme theologise theologize theorise theorize
  thermostat thicken thieve thin think thirst thoriate thrash thread threaten thresh thrill thrive
  throb thrombose throne throng throttle thrum thrust thud thumb thumbtack thump thunder thurify
  thwack thwart tick ticket tickle ticktack ticktock tide tidy tie tighten tile till tiller tilt
  time tin tinct tincture ting tinge tingle tink tinker tinkle tinsel tint tintinnabulate tip tipple
  tippytoe tiptoe tire tissue tithe titillate titivate title titrate titter tittivate tittup toady
  toast toboggan toddle toe toenail tog toggle toil tolerate toll tomahawk tone tongue tonsure tool
  toot tootle top topdress tope topicalize topple torch torment torpedo torture toss tot total
  totalise totalize tote totter touch toughen tour tourney tousle tout tow towel tower toy trace
  track trade trademark traduce traffic trail train traipse tram trammel tramp trample trance
  tranquilize tranquillise tranquillize transact transaminate transcend transcribe transduce
  transect transfer transfigure transfix transform transfuse transgress transistorise transistorize
  transit transition transitivise transitivize translate transliterate translocate transmigrate
  transmit transmogrify transmute transpirate transpire transplant transport transpose transship
  transubstantiate transude trap trash traumatise traumatize travail travel traverse travesty trawl
  tread treadle treasure treat treble tree trek trellis tremble tremor trench trend trepan trephine
  trespass triangulate tribulate trice trick trickle trifle trifurcate trigger trill trim trip
  triple triplicate trisect triumph trivialise trivialize troat troll troop trot trouble
  troubleshoot trounce trowel truck truckle trudge true trump trumpet truncate trundle truss trust
  try tsk tube tuck tucker tug tumble tumefy tumesce tune tunnel turf turn turtle tusk tussle tut
  tutor twaddle twang tweak tweedle tweet tweeze twiddle twig twill twin twine twinge twinkle twirl
  twirp twist twit twitch twitter type typecast typeset typewrite typify tyrannise tyrannize uglify
  ulcerate ultracentrifuge ululate umpire unarm unbalance unbar unbelt unbend unbind unblock unbolt
  unbosom unbox unbrace unbraid unbridle unbuckle unburden unbutton uncase unchain unchurch unclasp
  unclip uncloak unclog unclothe unclutter uncoil uncompress uncork uncouple uncover uncrate uncross
  uncurl undeceive underachieve underact underbid undercharge undercoat undercut underdevelop
  underdress underestimate underexpose undergird undergo undergrow underlay underlie underline
  undermine undernourish underpay underperform underpin underplay underprice underproduce underquote
  underrate underscore undersell undershoot undersign underspend understand understate understock
  understudy undertake undervalue underwrite undo undock undrape undress undulate unearth unfasten
  unfit unfold unfreeze unfrock unfurl unhallow unhand unharness unhinge unhitch unhook unhorse
  unicycle uniform uniformise uniformize unify unionise unionize unite unitise unitize universalise
  universalize unknot unlace unlade unlash unlax unlearn unleash unlive unload unlock unloose
  unloosen unmake unman unmask unmuzzle unnerve unpack unpick unpin unplug unravel unreel unroll
  unsaddle unsanctify unsay unscramble unscrew unseal unseat unsettle unsex unsheathe unsnarl
  unsolder unspell unstaple unstrain unstrap unstring unstuff unsubstantialise unsubstantialize
  untangle unteach unthaw untie untune untwine untwist unveil unweave unwind unwire unwrap unyoke
  unzip up upbraid upchuck update upend upgrade upheave uphold upholster uplift upload upraise
  uprise uproot upset upstage urbanise urbanize urge urinate urticate use usher usurp utilise
  utilize utter vacate vacation vaccinate vacillate vacuum vagabond valet validate valuate value
  vamoose vamp vandalise vandalize vanish vanquish vaporise vaporize variegate varnish vary
  vascularise vascularize vasectomise vasectomize vaticinate vault vaunt veer vegetate veil vein
  velcro vellicate vend veneer venerate venesect vent ventilate venture verbalise verbalize verbify
  verdigris verge verify vermiculate vermilion verse versify vesicate vesiculate vest vesture vet
  veto vex vibrate victimise victimize victual videotape vie view vilify vilipend vindicate vinify
  violate virilise virilize visa visit visualise visualize vitalise vitalize vitaminise vitaminize
  vitiate vitrify vitriol vituperate vivify vivisect vocalise vocalize vociferate voice void
  volatilise volatilize volley volunteer vomit voodoo vote vouch vouchsafe vow vowelise vowelize
  voyage vroom vulcanise vulcanize vulgarise vulgarize wad waddle wade waffle waft wag wage wager
  waggle wail wait waitress waive wake waken walk wall wallop wallow wallpaper waltz wamble wan
  wander wane wangle wank want wanton warble ward ware warehouse warm warn warp warrant wash wassail
  waste watch water watercolor watercolour waterproof wattle waul wave waver wawl wax waylay weaken
  wean weaponize wear weary weather weatherproof weatherstrip weave web wed wedel wedge wee weed
  weekend weep weigh weight weightlift welch welcome weld well welsh welt welter wench wend
  westernise westernize wet whack whale wham whang whap wharf wheedle wheel wheelbarrow wheeze whelk
  whelm whelp whet whicker whiff whimper whine whinny whip whipsaw whir whirl whirligig whirlpool
  whirr whish whisk whisker whisper whistle whistlestop white whiten whiteout whitewash whittle whiz
  whizz wholesale whomp whoop whoosh whop whore widen widow wield wiggle wigwag wilt win wince winch
  wind windsurf wine wing wink winkle winnow winter winterise winterize wipe wire wiretap wisecrack
  wish witch withdraw wither withhold withstand witness wive wobble wolf womanise womanize wonder
  woo woolgather woosh word work worm worry worsen worship worst wound wow wrack wrangle wrap wrawl
  wreak wreathe wreck wrench wrest wrestle wrick wriggle wring wrinkle write writhe wrong xerox
  yacht yack yak yammer yank yap yarn yaup yaw yawl yawn yawp yearn yell yellow yelp yen yield yip
  yodel yoke yowl zap zero zest zigzag zinc zip zipper zone zoom) (A ($COST 10)))
((aback abaft abaxially abeam abed abjectly ably abnormally aboard abominably aborad abortively
  above aboveboard abreast abroad abruptly absently absentmindedly absolutely abstemiously
  abstractedly abstractly abstrusely absurdly abundantly abusively abysmally academically
  accelerando acceptably accidentally accommodatingly accordingly accurately accusingly acoustically
  actively actually acutely adagio adamantly adaxially additionally adequately adjectivally
  adjectively administratively admirably admiringly admittedly adorably adoringly adrift adroitly
  adulterously advantageously adverbially adversely advertently advisedly aerially aesthetically
  afar affably affectedly affectingly affectionately affirmatively afield afoot afresh aft afterward
  afterwards again aggravatingly aggressively agilely ago agonizingly agreeably aground ahead ahorse
  ahorseback aimlessly airily akimbo alarmingly alas alee alertly alfresco algebraically alias alike
  allegedly allegorically allegretto allegro alliteratively allowably almost aloft alone along
  alongside aloof aloud alphabetically already alright also alternately alternatively altogether
  altruistically always amain amateurishly amazingly ambiguously ambitiously amiably amicably
  amidship amidships amiss amok amorally amorously amply amuck amusingly anachronistically
  analogously analytically anarchically anatomically anciently andante anew angelically angrily
  animatedly anisotropically annoyingly annually anomalously anon anonymously antagonistically
  antecedently anteriorly anticlockwise antithetically anxiously anyhow anymore anyplace anyway
  anyways anywhere apace apart apathetically apiece apologetically appallingly apparently
  appealingly appositively appreciably appreciatively apprehensively appropriately approvingly
  approximately apropos aptly arbitrarily architecturally archly ardently arduously arguably
  argumentatively aright aristocratically arithmetically arrogantly artfully articulately
  artificially artistically artlessly as ASAP ascetically asea asexually ashamedly ashore aside
  askance askew aslant asleep assertively assiduously assuredly astern astonishingly astraddle
  astray astride astronomically astutely asunder asymmetrically asymptotically athwart atonally atop
  atrociously attentively attractively attributively atypically audaciously audibly aurally
  auspiciously austerely authentically authoritatively autocratically automatically avariciously
  avidly avowedly away awful awfully awhile awkwardly awry axially axiomatically back backstage
  backward backwards bacterially bad badly baldly balefully balmily banefully bang bannerlike
  banteringly barbarously bareback barebacked barefacedly barefoot barefooted barely basely
  bashfully basically bawdily BC BCE beastly beautifully becomingly befittingly beforehand
  behindhand belatedly believably believingly belike belligerently beneficially benevolently
  benignantly benignly beseechingly besides best bestially betimes better betwixt bewilderedly
  bewilderingly bewitchingly beyond biannually biennially big bilaterally bilingually bimonthly
  binaurally biochemically biologically biradially bitingly bitter bitterly biweekly biyearly
  blamelessly blandly blankly blasphemously blatantly bleakly blessedly blindly blissfully blithely
  bloodily bloodlessly bloody bluffly bluntly boastfully bodily boiling boisterously boldly bolt
  bombastically bonnily boorishly boringly boundlessly bounteously bountifully boyishly boylike
  brashly bravely brazenly breadthways breadthwise breathlessly breezily briefly bright brightly
  brilliantly briskly broadly broadside broadwise brotherly brusquely brutally brutishly bumptiously
  buoyantly bureaucratically busily buxomly cagily cajolingly calculatingly callously calmly
  calumniously candidly cannily canonically cantankerously capably capriciously captiously
  captivatingly carefully carelessly carnally casually catalytically catastrophically categorically
  caudal caudally causally caustically cautiously cavalierly CE ceaselessly centennially centrally
  cerebrally ceremonially ceremoniously certainly cf chaotically characteristically charily
  charitably charmingly chastely chattily cheaply cheekily cheerfully cheerily cheerlessly
  chemically chiefly childishly chintzily chirpily chivalrously chock chorally chromatically
  chromatographically chronically chronologically churlishly circularly circumspectly
  circumstantially civilly clammily clamorously clannishly classically clean cleanly clear clearly
  cleverly climatically clinically cliquishly clockwise close closely closer closest cloyingly
  clumsily coarsely coastward coastwise coaxingly cognitively coherently coincidentally coincidently
  coldly collect collectedly collectively colloidally colloquially combatively comfortably
  comfortingly comically commendable commensally commercially commonly communally compactly
  comparably comparatively compassionately compatibly competently competitively complacently
  complainingly completely complexly composedly comprehensively compulsively compulsorily
  computationally con concavely conceitedly conceivably conceptually concernedly concisely
  conclusively concretely concurrently condescendingly conditionally confessedly confidentially
  confidently confidingly conformably confoundedly confusedly confusingly congenially conically
  conjecturally conjointly conjugally connubial conscientiously consciously consecutive
  consecutively consequentially consequently conservatively considerably considerately consistently
  consolingly conspicuously constantly constitutionally constrainedly constructively contagiously
  contemporaneously contemptibly contemptuously contentedly contextually continually continuously
  contractually contradictorily contrarily contrariwise contrastingly contritely controversially
  contumaciously contumeliously conveniently conventionally conversationally conversely convexly
  convincingly convivially convulsively coolly cooperatively coordinately copiously coquettishly
  cordially correctly correspondingly corruptedly corruptly cortically cosily cosmetically
  coterminously counter counteractively counterclockwise counterintuitively courageously course
  courteously covertly covetously coyly cozily craftily crazily creakily creakingly creatively
  credibly creditably credulously criminally crisply crisscross critically crookedly crossly
  crosstown crossways crosswise crucially crudely cruelly crushingly cryptically cryptographically
  culpably culturally cumulatively cunningly curiously currently currishly cursedly cursively
  cursorily curtly curvaceously cussedly customarily cutely cuttingly cynically cytophotometrically
  cytoplasmically daftly daily daintily damn damnably damned damply dandily dangerously daringly
  darkly dashingly dauntingly dauntlessly daylong dazedly dazzlingly dead deadly deadpan dear dearly
  deathly deceitfully deceivingly decent decently deceptively decidedly decipherably decisively
  decoratively decorously deep deeply defectively defenceless defencelessly defenseless
  defenselessly defensively deferentially defiantly definitely deftly dejectedly deliberately
  delicately deliciously delightedly delightfully deliriously delusively demandingly demeaningly
  dementedly democratically demoniacally demonstrably demonstratively demurely denominationally
  densely departmentally dependably deplorably deprecatively depressingly derisively derisorily
  descriptively deservedly designedly desolately despairingly desperately despicably despitefully
  despondently destructively determinedly detestably detrimentally deucedly developmentally devilish
  devilishly deviously devotedly devoutly dexterously dextrously diabolically diagonally
  diagrammatically dialectically diametrically dichotomously dictatorially didactically
  differentially differently diffidently diffusely digitally digitately diligently dimly dingdong
  dingily diplomatically direct directly direfully dirtily disadvantageously disagreeably
  disappointedly disappointingly disapprovingly disastrously disbelievingly disconcertingly
  disconsolately discontentedly discordantly discouragingly discourteously discreditably discreetly
  discursively disdainfully disgracefully disgustedly disgustingly dishonestly dishonorably
  dishonourably disingenuously disinterestedly disjointedly disloyally dismally disobediently
  disparagingly dispassionately dispiritedly displeasingly disproportionately disputatiously
  disquietingly disregarding disregardless disreputably disrespectfully disruptively dissolutely
  distally distantly distastefully distinctively distinctly distractedly distressfully distressingly
  distributively distrustfully disturbingly diversely divertingly divinely dizzily doctrinally
  doggedly doggo dogmatically dolce dolefully doltishly domestically domineeringly dorsally
  dorsoventrally dottily double doubly doubtfully doubtless doubtlessly dourly dowdily downfield
  downhill downright downriver downstage downstairs downstream downtown downward downwardly
  downwards downwind drably draggingly dramatically drastically dreadfully dreamfully dreamily
  drearily drily drippily dripping droopingly drowsily drunkenly dryly dubiously due dully duly
  dumbly dutifully dynamically eagerly earlier earliest early earnestly easily east easterly
  eastward eastwards easy ebulliently eccentrically ecclesiastically ecologically economically
  ecstatically edgeways edgewise editorially educationally eerily effectively effectually
  efficaciously efficiently effortlessly effusively egotistically elaborately electrically
  electronically electrostatically elegantly elementarily eloquently elsewhere embarrassingly
  eminently emotionally empathetically emphatically empirically emulously enchantingly encouragingly
  endearingly endlessly endogenously enduringly endways endwise energetically engagingly
  enigmatically enjoyably enormously enough enquiringly enterprisingly entertainingly enthrallingly
  enthusiastically entirely entreatingly enviably enviously environmentally episodically equably
  equally equitably equivocally erectly ergo erotically erratically erroneously erst erstwhile
  eruditely eschatologically especially essentially esthetically etcetera eternally ethically
  ethnically euphemistically evasively even evenhandedly evenly eventually ever everlastingly
  evermore everyplace everywhere evidently evilly evolutionarily exactly exaggeratedly
  exasperatingly exceedingly excellently exceptionally excessively excitedly excitingly exclusively
  excruciatingly excusably exhaustively exorbitantly expansively expectantly expediently
  expeditiously expensively experimentally expertly explicitly explosively exponentially express
  expressively expressly exquisitely extemporaneously extemporarily extempore extensively externally
  extortionately extra extraordinarily extravagantly extremely exuberantly exultantly exultingly
  fabulously facetiously facially factually faddily faddishly fain faintly fair fairly faithfully
  faithlessly false falsely falteringly familiarly famously fanatically fancifully fantastically far
  farcically farther farthest fascinatingly fashionably fast faster fastest fastidiously fatally
  fatefully fatuously faultily faultlessly favorably favourably fearfully fearlessly fearsomely
  feasibly fecklessly federally feebly feelingly feetfirst felicitously ferociously fervently
  fervidly feudally feverishly fictitiously fiendishly fiercely fierily fifthly figuratively
  filthily finally financially fine finely finitely firm firmly firsthand firstly fiscally fishily
  fitfully fitly fittingly fixedly flabbily flagrantly flamboyantly flashily flat flatly flawlessly
  fleetly flexibly flimsily flippantly flirtatiously flop floridly fluently flush focally fondly
  foolishly forbiddingly forcefully forcibly fore foremost forever forevermore forgetfully
  forgivably forgivingly forlornly formally formerly formidably formlessly forrad forrader forrard
  forsooth forte forth forthright forthrightly forthwith fortissimo fortnightly fortuitously
  fortunately forward forwards foully fourfold foursquare fourthly foxily fractiously frankly
  frantically fraternally fraudulently freakishly free freely frenetically frenziedly frequently
  fresh freshly fretfully frighteningly frightfully frigidly friskily frivolously frontally
  frontward frontwards frostily frothily frowningly frugally fruitfully fruitlessly frumpily
  frumpishly fucking fugally full fully fulsomely functionally fundamentally funnily furiously
  further furthermore furthest furtively fussily futilely gaily gainfully gainlessly gallantly
  gamely garishly garrulously gaudily gayly genealogically generally generically generously
  genetically genially genteelly gently genuinely geographically geologically geometrically
  geothermally gibingly giddily gingerly girlishly glacially gladly glaringly gleefully glibly
  glissando gloatingly globally gloomily gloriously glossily gloweringly glowingly glumly
  gluttonously goddam goddamn goddamned gorgeously governmentally gracefully gracelessly graciously
  gradually grammatically grandiloquently grandiosely grandly graphically gratefully gratifyingly
  gratingly gratis gratuitously gravely gravitationally grayly greasily greatly greedily greenly
  gregariously greyly grievously grimly gropingly grossly grotesquely grouchily grubbily grudgingly
  gruesomely gruffly grumpily grungily guardedly guiltily gushingly gutturally habitually haggardly
  half halfway haltingly handily handsomely haphazard haphazardly haply happily haptically hard
  hardly harmfully harmlessly harmonically harmoniously harshly hastily hatefully haughtily
  hazardously hazily headfirst headlong healthily heaps heartily heartlessly heatedly heavenward
  heavenwardly heavenwards heavily heavy hebdomadally hectically heedfully heedlessly heinously
  hellishly helpfully helplessly hence henceforth henceforward here hereabout hereabouts hereafter
  hereby herein hereinafter hereinbefore hereof hereto heretofore hereunder hereupon herewith
  hermetically heroically hesitantly hesitatingly hideously hierarchically hieroglyphically high
  highly hilariously hinderingly histologically historically hither hitherto hoarsely
  homeostatically homeward homewards homogeneously honestly honorably honourably hopefully
  hopelessly horizontally horribly horridly horrifyingly horseback horticulturally hospitably
  hostilely hotfoot hotly hourly however huffily hugely humanely humanly humbly humiliatingly
  humorlessly humorously humourlessly hundredfold hungrily hurriedly huskily hydraulically
  hydraulicly hygienically hyperbolically hypnotically hypocritically hypothalamically
  hypothetically hysterically ibidem icily ideally identically identifiably ideographically
  ideologically idiomatically idiotically idly idolatrously idyllically ie ignobly ignominiously
  ignorantly ill illegally illegibly illegitimately illiberally illicitly illogically illustriously
  imaginatively immaculately immaturely immeasurably immediately immensely imminently immoderately
  immodestly immorally immovably immunologically immutably impalpably impartially impassively
  impatiently impeccably impenitently imperatively imperceptibly imperfectly imperially imperiously
  impermissibly impersonally impertinently impetuously impiously impishly implausibly implicitly
  imploringly impolitely importantly importunately imposingly impossibly impotently impracticably
  imprecisely impregnably impressively improbably impromptu improperly improvidently imprudently
  impudently impulsively inaccessibly inaccurately inadequately inadvertently inadvisably
  inalienably inanely inappropriately inarticulately inattentively inaudibly inaugurally
  inauspiciously incautiously incessantly incestuously incidentally incisively incognito
  incoherently incomparably incompatibly incompetently incompletely inconceivably inconclusively
  incongruously inconsequentially inconsequently inconsiderately inconsistently inconspicuously
  incontrovertibly inconveniently incorrectly increasingly incredibly incredulously incriminatingly
  incurably indecently indecisively indecorously indeed indefatigably indefinitely indelibly
  independently indescribably indeterminably indifferently indigenously indignantly indirectly
  indiscreetly indiscriminately indistinctly individualistically individually indolently indoors
  indubitably indulgently industrially industriously ineffably ineffectively ineffectually
  inefficaciously inefficiently inelegantly ineloquently ineluctably ineptly inequitably inescapably
  inevitably inexactly inexcusably inexhaustibly inexorably inexpediently inexpensively inexpertly
  inexpressively inextricably infectiously infelicitously infernally infinitely inflexibly
  influentially informally informatively infra infrequently ingeniously ingenuously ingloriously
  ingratiatingly inherently inhospitably inhumanely inimitably iniquitously initially injudiciously
  injuriously inland innately innocently inoffensively inopportunely inordinately inorganically
  inquiringly inquisitively insanely insatiably inscriptively inscrutably insecticidally insecurely
  insensately insensibly insensitively inseparably inshore inside insidiously insignificantly
  insincerely insinuatingly insipidly insistently insofar insolently insomuch inspirationally
  instantaneously instantly instead instinctively institutionally instructively insubstantially
  insufficiently insultingly insuperably integrally intellectually intelligently intelligibly
  intemperately intensely intensively intentionally intently interchangeably interdepartmental
  interestingly intermediately interminably intermittently internally internationally interracially
  interrogatively intimately intolerably intolerantly intractably intradermally intramuscularly
  intransitively intravenously intrepidly intricately intrinsically intuitively invariably
  inventively inversely inveterate invidiously invincibly invisibly invitingly involuntarily inward
  inwardly inwards irately ironically irrationally irregardless irregularly irrelevantly irreparably
  irreproachably irresistibly irresolutely irrespective irresponsibly irretrievably irreverently
  irreversibly irrevocably irritably irritatingly isotropically item jaggedly jarringly jauntily
  jealously jeeringly jejunely jerkily jestingly jocosely jocular jointly jokingly jolly
  journalistically jovially joyfully joylessly joyously jubilantly judicially judiciously
  jurisprudentially just justifiably justifiedly justly keenly killingly kinaesthetically kinda
  kindly kinesthetically knavishly knowingly laboriously lackadaisically laconically lamely
  lamentably landward landwards langsyne languidly languorously large largely largo lasciviously
  last lastingly lastly late lately later laterally latterly laudably laughably laughingly lavishly
  lawfully lawlessly laxly lazily learnedly least leastways leastwise leeward left legally legato
  legibly legislatively legitimately leisurely lengthily lengthways lengthwise leniently lento less
  lethargically lewdly lexically liberally licentiously licitly lief lifelessly light lightly
  lightsomely likely likewise limitedly limnologically limpidly limply lineally linearly lingeringly
  lingually linguistically lispingly listlessly literally literatim little live lividly locally
  loftily logarithmically logically logogrammatically long longer longest longingly longitudinally
  longways longwise loose loosely lopsidedly loquaciously lots loudly lovingly low loweringly lowest
  loyally lucidly luckily ludicrously lugubriously lukewarmly luridly lusciously lustfully lustily
  luxuriantly luxuriously lyrically macroscopically madly magically magisterially magnanimously
  magnetically magnificently magniloquently mainly majestically maladroitly malapropos malevolently
  maliciously malignantly malignly manageably managerially mandatorily manfully mangily maniacally
  manifestly manipulatively manly manually marginally markedly martially marvellously marvelously
  masochistically massively masterfully materialistically materially maternally mathematically
  matrilineally maturely mawkishly maximally maybe mayhap meagerly meagrely meanderingly
  meaningfully meanly meanspiritedly meantime meanwhile measurably measuredly mechanically
  mechanistically medially medically medicinally meditatively meekly mellow mellowingly mellowly
  melodically melodiously melodramatically memorably menacingly mendaciously menially mentally
  mercifully mercilessly merely meretriciously meritoriously merrily messily metabolically
  metaphorically metaphysically meteorologically methodically methodologically meticulously
  metonymically metrically microscopically middling midmost midships midway midweek mightily mighty
  mildly militarily millionfold mincingly mindfully mindlessly minimally ministerially minutely
  miraculously mirthfully mischievously miserably misleadingly mistakenly mistily mistrustfully
  mockingly moderately modestly modishly moistly molto momentarily momently momentously monaurally
  monolingually monosyllabically monotonously monstrously monthly moodily moonily morally morbidly
  mordaciously more moreover morosely morphologically mortally most mostly motherly motionlessly
  mournfully movingly mulishly multifariously multilaterally multiplicatively multiply mundanely
  municipally munificently murderously murkily musically musicologically musingly mutely mutually
  mysteriously mystically naively nakedly namely narrowly nasally nastily nationally nationwide
  nattily naturally naughtily nay nearby nearer nearest nearly neatly nebulously necessarily
  needfully needlessly needs nefariously negatively neglectfully negligently nervelessly nervily
  nervously neurobiological neurotically nevermore nevertheless new newly next nicely nigh nigher
  nighest nightly nimbly ninefold nobly nocturnally nohow noiselessly noisily nominally non
  nonchalantly noncompetitively noncomprehensively none nonetheless nonlexically nonspecifically
  nonstop nonverbally nonviolently normally north northeast northeastward northeastwardly northerly
  northward northwards northwest northwestward northwestwardly nostalgically notably nothing
  noticeably notoriously notwithstanding now nowadays nowhere nowise noxiously numbly numerically
  nutritionally nuttily obdurately obediently objectionably objectively obligatorily obligingly
  obliquely obnoxiously obscenely obscurely obsequiously observably observantly observingly
  obsessionally obsessively obstinately obstreperously obstructively obtrusively obtusely obviously
  occasionally oddly odiously offensively offhand offhanded offhandedly officially officiously
  offshore offside offstage oft often oftener oftentimes ofttimes okay ominously once onerously only
  onshore onstage onward onwards opaquely openly operationally operatively opportunely opposite
  oppositely oppressively optically optimally optimistically optionally opulently orad orally
  ordinarily organically organizationally originally ornamentally ornately osmotically ostensibly
  ostentatiously otherwise out outdoors outlandishly outrageously outright outside outspokenly
  outstandingly outward outwardly outwards overbearingly overboard overhead overleaf overly overmuch
  overnight overpoweringly oversea overseas overside overtime overtly overwhelmingly owlishly
  pacifically pacifistically painfully painlessly painstakingly palatably palely pallidly palmately
  palpably paradoxically parasitically pardonably parentally parenterally parenthetically
  parochially part partially particularly partly passably passim passing passionately passively past
  pat patchily patently paternally pathetically pathogenically pathologically patiently
  patrilineally patriotically patronisingly patronizingly peaceably peacefully peculiarly
  pedagogically pedantically peevishly pejoratively pellucidly penally penetratingly penetratively
  penitentially penitently pensively penuriously peradventure perceptibly perceptively perceptually
  perchance peremptorily perennially perfectly perfidiously perforce perfunctorily perhaps
  perilously periodically peripherally perkily permanently permissibly permissively perniciously
  perpendicularly perpetually perplexedly perseveringly persistently personally perspicuously
  persuasively pertinaciously pertinently pertly pervasively perversely pessimistically pettily
  pettishly petulantly pharmacologically phenomenally philanthropically philatelically
  philosophically phlegmatically phonemic phonetically photoelectrically photographically
  photometrically phylogenetically physically physiologically pianissimo piano pickaback pictorially
  picturesquely piecemeal piercingly piggishly piggyback pinnately piously piping piquantly
  piratically piteously pithily pitiably pitifully pitilessly pityingly pizzicato placatingly
  placidly plaguey plaguily plaguy plain plainly plaintively plastically plausibly playfully
  pleadingly pleasantly please pleasingly pleasurably plenarily plenteously plentifully plenty
  ploddingly plop pluckily plum plumb plump plunk pneumatically poetically poignantly pointedly
  pointlessly poisonously polemically politely politically polygonally polyphonically
  polysyllabically pompously ponderously poorly pop popishly popularly pornographically portentously
  positively possessively possibly posthumously postoperatively potentially potently poutingly
  powerful powerfully powerlessly practicably practically pragmatically praiseworthily precariously
  precedentedly precious preciously precipitately precipitously precisely precociously predicatively
  predictably predominantly preeminently preferably preferentially prematurely preponderantly
  prepositionally preposterously presciently presentably presently presidentially pressingly
  prestissimo presto presumably presumptively presumptuously pretentiously preternaturally prettily
  previously priggishly primarily primitively primly principally prissily privately privily PRN pro
  probabilistically probably problematically prodigally prodigiously productively profanely
  professedly professionally professorially proficiently profitably profitlessly profligately
  profoundly profusely progressively prohibitively prominently promiscuously promisingly promptly
  pronto properly prophetically propitiously proportionally proportionately prosaically prosily
  prosperously protectively protractedly proudly provably proverbially providentially providently
  provincially provisionally provocatively provokingly prudently prudishly pruriently pryingly
  psychically psychologically publically publicly puckishly pugnaciously punctiliously punctually
  pungently punily punishingly punitively punitorily purely puritanically purportedly purposefully
  purposelessly purposely pusillanimously pyramidically quaintly qualitatively quantitatively
  quarterly quaveringly queasily queerly querulously questionably questioningly quick quicker
  quickest quickly quiet quietly quite quixotically quizzically racially racily radially radiantly
  radically radioactively raffishly raggedly rakishly rallentando ramblingly rampantly randomly
  rapaciously rapidly rapturously rarely rashly raspingly rather rationally rattling raucously
  ravenously raving ravingly ravishingly readably readily realistically really rearward rearwards
  reasonably reassuringly rebelliously rebukingly recently receptively reciprocally recklessly
  recognizably recurrently redly reflectively reflexly refreshfully refreshingly regally regardless
  regimentally regionally regretfully regrettably regularly relatively relativistically relentlessly
  relevantly reliably religiously reluctantly remarkably reminiscently remorsefully remorselessly
  remotely repeatedly repellently repellingly repentantly repetitively reportedly reprehensibly
  reprehensively reproachfully reproducibly reprovingly repulsively reputably reputedly resentfully
  reservedly residentially resignedly resolutely resoundingly resourcefully respectably respectfully
  respectively resplendently responsibly restfully restively restlessly restrictively retail
  retentively reticently retroactively retrospectively revengefully reverentially reverently
  reversely reversibly revoltingly rewardingly rhapsodically rhetorically rhythmically richly
  ridiculously right righteously rightfully rightly rigidly rigorously riotously ripely riskily
  ritually roaring robustly roguishly rollickingly romantically roomily rotationally rottenly
  rotundly rough roughly round roundly routinely rowdily royally rudely ruefully ruggedly ruinously
  rurally ruthlessly sacredly sacrilegiously sadly safely sagaciously sagely salaciously
  sanctimoniously sanely sapiently sarcastically sardonically satirically satisfactorily
  satisfyingly saucily savagely scandalously scantily scarce scarcely scarily scathingly scenically
  sceptically schematically schismatically scholastically scienter scientifically scoffingly
  scorching scornfully scrappily screakily screamingly scrumptiously scrupulously scurrilously
  scurvily searchingly seasonably seasonally seaward seawards second secondarily secondhand secondly
  secretively secretly securely sedately seductively sedulously seemingly seldom selectively
  selfishly selflessly semantically semiannually semimonthly semiweekly sensationally senselessly
  sensibly sensitively sensually sensuously sententiously sentimentally separably separately
  sequentially serenely serially seriatim seriously servilely sevenfold seventhly severally severely
  shabbily shaggily shakily shallowly shambolically shamefacedly shamefully shamelessly shapelessly
  sharp sharply sheepishly sheer shiftily shockingly shoddily short shortly showily shrewdly
  shrewishly shrilly shudderingly shyly sic sickeningly sidearm sidelong sidesaddle sidesplittingly
  sideward sidewards sideway sideways sidewise signally significantly silently silkily similarly
  simperingly simply simultaneously sincerely singly singularly sinuously sinusoidally sixfold
  sixthly skeptically sketchily skilfully skillfully skimpily skittishly skyward skywards slackly
  slanderously slangily slantingly slantways slantwise slap slapdash slavishly sleekly sleepily
  sleeplessly slenderly slickly slightingly slightly slimly slopingly sloppily slouchily slouchingly
  slow slower slowest slowly sluggishly slyly smack small smarmily smartly smash smashingly
  smilingly smolderingly smoothly smoulderingly smugly smuttily snappishly sneakily sneakingly
  sneeringly snidely snobbishly snootily snugly so soaking sobbingly soberly sociably socially
  sociobiologically socioeconomically sociolinguistically sociologically soft softly solely solemnly
  solicitously solidly solitarily solo somberly sombrely someday somehow someplace sometime
  sometimes someway someways somewhat somewhere somnolently sonorously soon sooner soonest
  soothingly sopping sordidly sorely sorrowfully sottishly soughingly soulfully soullessly
  soundlessly soundly sourly south southeast southeastward southeastwardly southerly southward
  southwards southwest southwestward southwestwardly spaceward spacewards spaciously sparely
  sparingly sparsely spasmodically spatially specially specifically speciously spectacularly
  spectrographically speculatively speechlessly speedily spherically spicily spinally spirally
  spiritedly spiritually spitefully splendidly spontaneously spookily sporadically sportingly
  sportively spotlessly sprucely spuriously squalidly square squarely squeamishly stably staccato
  staggeringly stagily staidly stanchly standoffishly stark starkly startlingly statistically
  statutorily staunchly steadfastly steadily steady stealthily steaming steeply stepwise
  stereotypically sternly stertorously stickily stiff stiffly still stiltedly stingily stirringly
  stochastically stockily stodgily stoically stolidly stonily stormily stoutly stragglingly straight
  straightaway straightforwardly straightway strangely strategically strenuously strictly stridently
  strikingly stringently strongly structurally stubbornly studiously stuffily stunningly
  stupendously stupidly sturdily stylishly stylistically suavely subconsciously subcutaneously
  subjectively sublimely submissively subsequently subserviently substantially subtly successfully
  successively succinctly such suddenly sufficiently suggestively suitably sulkily sullenly sultrily
  summarily sumptuously sunnily super superbly superciliously superficially superfluously
  superlatively supernaturally superstitiously supinely supposedly supra supremely sure surely
  surgically surlily surpassingly surprisedly surprisingly surreptitiously suspiciously sweepingly
  sweet sweetly swiftly swimmingly syllabically symbiotically symbolically symmetrically
  sympathetically symptomatically synchronously synergistically synonymously syntactically
  synthetically systematically tacitly taciturnly tactfully tactically tactlessly tactually
  talkatively talkily tamely tandem tangentially tangibly tantalizingly tardily tartly tastefully
  tastelessly tastily tattily tauntingly tautly tawdrily taxonomically tearfully teasingly
  technically technologically tediously telegraphically telescopically tellingly temperamentally
  temperately temporally temporarily temptingly tenaciously tendentiously tenderly tenfold tensely
  tentatively tenthly tenuously tepidly terminally terrestrially terribly terrifically territorially
  tersely testily tetchily thankfully theatrically thematically then thence thenceforth
  theologically theoretically therapeutically there thereabout thereabouts thereafter thereby
  therefor therefore therefrom therein thereinafter thereof thereon thereto theretofore thereunder
  therewith therewithal thermally thermodynamically thermostatically thick thickly thievishly thin
  thinly third thirdhand thirdly thirstily thither thoroughly though thoughtfully thoughtlessly
  threateningly threefold thrice thriftily thriftlessly throughout thus thusly tidily tight tightly
  timely timidly timorously tiptoe tiredly tirelessly tiresomely today together tolerably tolerantly
  tomorrow tonelessly tonight too topically topographically topologically toppingly torpidly
  tortuously torturously totally touchily touchingly toughly traditionally tragically traitorously
  tranquilly transcendentally transiently transitionally transitively transitorily transparently
  transversally transversely treacherously treasonably tremendously tremulously trenchantly trepidly
  trickily trimly trippingly tritely triumphantly trivially tropically truculently true truly
  trustfully trustingly truthfully tumultuously tunefully tunelessly turbulently turgidly tutorially
  twice twirlingly twofold typically typographically ulteriorly ultimately ultrasonically
  unabashedly unacceptably unaccompanied unaccountably unachievably unadvisedly unalterably
  unambiguously unambitiously unanimously unappealingly unappreciatively unarguably unashamedly
  unassailably unassertively unassumingly unattainably unattractively unavoidably unawares
  unbearably unbecomingly unbeknown unbeknownst unbelievably unbelievingly unblinkingly unblushingly
  uncannily unceasingly unceremoniously uncertainly unchangeably uncharacteristically unchivalrously
  uncivilly unclearly unco uncomfortably uncommonly uncomparably uncomplainingly uncompromisingly
  unconcernedly unconditionally unconsciously unconstitutionally uncontrollably uncontroversially
  unconventionally unconvincingly uncouthly uncritically unctuously undecipherably undemocratically
  undeniably undependably underarm underfoot underground underhand underhandedly underneath
  understandably understandingly undeservedly undesirably undiplomatically undisputedly undoubtedly
  undramatically unduly uneasily unemotionally unendingly unenergetically unenthusiastically
  unequally unequivocally unerringly unethically unevenly uneventfully unexcitingly unexpectedly
  unfailingly unfairly unfaithfully unfalteringly unfashionably unfavorably unfavourably unfeelingly
  unfeignedly unforgettably unforgivably unforgivingly unfortunately ungracefully ungraciously
  ungrammatically ungratefully ungrudgingly unhappily unharmoniously unhelpfully unhesitatingly
  unhurriedly unhygienically uniformly unilaterally unimaginably unimaginatively unimpeachably
  unimpressively uninformatively uninstructively unintelligently unintelligibly unintentionally
  uninterestingly uninterruptedly uninvitedly uniquely unitedly universally unjustifiably unjustly
  unkindly unknowingly unlawfully unluckily unmanageably unmanfully unmanly unmelodiously
  unmemorably unmercifully unmindfully unmistakably unmusically unnaturally unnecessarily
  unnoticeably unobtrusively unofficially unoriginally unpalatably unpardonably unpatriotically
  unpleasantly unprecedentedly unpredictably unpretentiously unproductively unprofitably
  unpropitiously unqualifiedly unquestionably unquestioningly unquietly unreadably unrealistically
  unreasonably unreasoningly unrecognisable unrecognizably unrelentingly unreliably unremarkably
  unrepentantly unreproducibly unreservedly unrestrainedly unrighteously unromantically unsatiably
  unsatisfactorily unscientifically unscrupulously unseasonably unselfconsciously unselfishly
  unsentimentally unshakably unsmilingly unsociably unsparingly unspeakably unsportingly unsteadily
  unstintingly unsuccessfully unsuitably unsuspectingly unswervingly unsymmetrically
  unsympathetically unsystematically unthinkably unthinking unthinkingly untidily untimely untruly
  untruthfully untypically ununderstandably unusually unutterably unwantedly unwarily unwarrantably
  unwaveringly unwillingly unwisely unwittingly unwontedly unworthily up uphill uppermost uppishly
  uprightly upriver uproariously upstage upstairs upstate upstream uptown upward upwardly upwards
  upwind urbanely urgently usefully uselessly usually usuriously utterly uxoriously vacantly
  vacuously vaguely vainly valiantly validly valorously vanishingly vapidly variably variously
  vastly vauntingly vehemently venally vengefully venomously ventrally verbally verbatim verbosely
  verily vertically very vexatiously vicariously viciously victoriously videlicet vigilantly
  vigorously vilely vindictively violently virtually virtuously virulently viscerally viscidly
  visibly visually vitally vitriolically vivace vivaciously vividly vocally vocationally
  vociferously volcanically volitionally volubly volumetrically voluntarily voluptuously voraciously
  voyeuristically vulgarly vulnerably wackily waggishly wanly wantonly warily warm warmly wastefully
  watchfully way weakly wealthily wearily weekly weightily weirdly well west westerly westward
  westwards whacking wheezily wheezingly whence wheresoever wherever whimsically whole
  wholeheartedly wholesale wholesomely wholly whopping wickedly wide widely wild wildly wilfully
  willfully willingly windily windward winsomely wisely wishfully wistfully withal witheringly
  within wittily wittingly woefully wolfishly wonderfully wonderingly wondrous wondrously woodenly
  wordily wordlessly worriedly worryingly worse worst worthily worthlessly wrathfully wretchedly
  wrong wrongfully wrongheadedly wrongly wryly yea yeah yearly yearningly yesterday yet yieldingly
  yon yonder youthfully zealously zestfully zestily zigzag) (AM ($COST 10)))
((bishop) (N $AMEND ($NOTE IS animate) ($NOTE IS liquid alcoholic food) ($NOTE IS thing)))
((Arab captain child Christ duke equal human noble nonagenarian patriot patron) (N $AMEND ($NOTE
  IS animate)))
((bath) (N $AMEND ($NOTE IS container) ($NOTE IS thing)))
((beer) (N $AMEND ($NOTE IS liquid alcoholic food)))
((annual) (N $AMEND ($NOTE IS plant) ($NOTE IS thing)))
((hand market) (N $AMEND ($NOTE IS thing) ($NOTE IS animate)))
((kiss) (N $AMEND ($NOTE IS thing) ($NOTE IS food)))
((nine) (N $AMEND ($NOTE IS thing) ($NOTE IS institution)))
((penny real) (N $AMEND ($NOTE IS thing) ($NOTE IS money)))
((ship) (N $AMEND ($NOTE IS vehicle)))
((aa AAA Aachen Aalborg Aalst Aarhus AAS AAVE ab Ab aba Abadan abamp abampere abandon abandonment
  abarticulation abasement abashment abasia abatement abatis abattis abattoir abaya ABB abbacy abbey
  abbreviation ABC abcoulomb ABCs abdication abdomen abdominal abdominocentesis abdominoplasty
  abdominousness abducens abducent abduction abecedarius Abelmoschus Aberdare Aberdeen aberrance
  aberrancy aberration abetalipoproteinemia abetment abettal abeyance abfarad abhenry abhorrence
  abidance Abidjan abience Abies Abila Abilene ability abiogenesis abiotrophy abjection abjuration
  Abkhazia ablactation ablation ablative ablaut ableism ablepharia ablism ABLS ablution abnegation
  abnormalcy abnormality abocclusion abode abohm abolishment abolition abolitionism abomasum Abor
  abort aborticide abortifacient abortion aboulia above abracadabra abrachia abradant abrader
  Abramis abrasion abrasive abrasiveness abreaction abridgement abridgment Abrocoma abrogation
  Abronia abruption abruptness Abruzzi ABS abscess abscissa abscission abscondment abseil absence
  absenteeism absentmindedness absolute absoluteness absolution absolutism absorbance absorbate
  absorbency absorbent absorber absorptance absorption absorptivity abstemiousness abstention
  abstinence abstract abstractedness abstraction abstractionism abstractness abstruseness abstrusity
  absurd absurdity absurdness Abudefduf Abuja abulia abundance abuse Abutilon abutment abvolt abwatt
  Abydos Abyla abysm abyss Abyssinia Ac AC academicianship academicism academism Acadia Acalypha
  acantha Acanthaceae acanthion Acanthisitta Acanthisittidae Acanthocephala Acanthocereus
  Acanthocybium acanthocyte acanthocytosis acantholysis acanthoma Acanthophis Acanthopterygii
  Acanthoscelides acanthosis Acanthuridae Acanthurus acapnia Acapulco acaracide acardia acariasis
  acaricide Acaridae acaridiasis Acarina acariosis acarophobia acaryote acatalectic acataphasia
  acathexia acathexis accelerando acceleration accelerator accelerometer accent accenting
  accentuation acceptability acceptableness acceptance acceptation accessibility accession accessory
  Accho acciaccatura accidence accident accidental Accipiter Accipitridae acclaim acclamation
  acclimation acclimatisation acclimatization acclivity accolade accommodation accompaniment
  accomplishment accord accordance accordion accouchement account accountability accountancy
  accountantship accounting accouterment accoutrement Accra accreditation accretion accroides
  accrual accruement acculturation accumulation accuracy accusal accusation accusative ace
  acebutolol acedia acephalia acephalism acephaly Acer Aceraceae acerbity acervulus acetabulum
  acetal acetaldehyde acetaldol acetamide acetaminophen acetanilid acetanilide acetate acetin
  acetone acetonemia acetonuria acetophenetidin acetphenetidin acetyl acetylation acetylcholine
  acetylene Achaea ache achene Acherontia Acheta achievability achievement Achilles aching
  achlorhydria Achoerodus acholia achondrite achondroplasia achondroplasty Achras achromasia
  achromaticity achromatin achromatism achromia Achromycin achylia acicula acidemia acidification
  acidimetry acidity acidophil acidophile acidophilus acidosis acidulousness Acinonyx Acinos acinus
  Acipenser Acipenseridae acknowledgement acknowledgment acme acne Acnidosporidia Acocanthera
  Acokanthera Aconcagua Aconitum Acoraceae acorea Acores acorn Acorus acousma acoustic
  acousticophobia acoustics acquaintance acquaintanceship acquiescence acquirement acquiring
  acquisition acquisitiveness acquittal acquittance Acragas Acrasiomycetes acreage acres Acrididae
  acridity acridness Acridotheres Acrilan acrimony Acris acroanaesthesia acroanesthesia Acrobates
  acrobatics acrocarp Acrocarpus Acrocephalus acrocephaly Acroclinium Acrocomia acrocyanosis
  acrolein acromegalia acromegaly acromicria acromikria acromion acromphalus acromyotonia acronym
  acrophobia acrophony acropolis Acropora acrosome acrostic Acrostichum acrylamide acrylate acrylic
  acrylonitrile Actaea Actias Actifed actin Actinaria acting Actinia Actiniaria actinide Actinidia
  Actinidiaceae Actiniopteris actinism actinium actinoid actinolite Actinomeris actinometer
  actinometry actinomyces Actinomycetaceae Actinomycetales actinomycete actinomycin actinomycosis
  Actinomyxidia actinomyxidian actinon actinopod Actinopoda actinotherapy Actinozoa action Actitis
  Actium Activase activating activation activator active activeness activewear activism activity
  actomyosin Acts actualisation actuality actualization actuation actuator acuity Acular aculea
  aculeus acumen acupressure acupuncture acute acuteness acyclovir acyl acylation ad ADA adactylia
  adactylism adactyly Adad adage adagio Adalia adamance adamant Adana Adansonia Adapa Adapid Adapin
  adaptability adaptation adaption adaptor Adar addend addendum addiction addition additive address
  adducing adduct adduction adductor Adelaide Adelges Adelgidae Aden Adenanthera adenine adenitis
  Adenium adenocarcinoma adenohypophysis adenoid adenoidectomy adenoma adenomegaly adenomyosarcoma
  adenomyosis adenopathy adenosine adenosis Adenota adenovirus adeptness adequacy adequateness
  adesite ADHD adherence adhesion adhesive adhesiveness Adiantaceae Adiantum adience adieu adios
  adiposeness adiposis adiposity Adirondacks adit Aditi Aditya adjacency adjective adjournment
  adjudication adjunction adjuration adjustment adjuvant Adlumia administration administrivia
  admirability admirableness admiration admissibility admission admittance admixture admonishment
  admonition adnexa adnoun ado adobe adolescence Adonic Adonis adoption adorability adorableness
  adoration adornment adoxography ADP ADPS adrenal adrenalectomy adrenarche adrenergic Adrianople
  Adrianopolis adroitness adsorbate adsorbent adsorption adulation adulterant adulteration adultery
  adulthood adumbration advance advancement advantage advantageousness advection advent Advent
  Adventism adventitia adventure adventurism adventurousness adverb adverbial adversity advert
  advertence advertency advertisement advertising advertizement advertizing advertorial advice Advil
  advisability advisement advisory advocacy advowson adynamia adz adze Adzhar Adzharia aeciospore
  aecium Aedes Aegates Aegiceras Aegilops aegir aegis Aegisthus Aegypius Aeneas Aeneid Aengus Aeolia
  Aeolic Aeolis Aeolus aeon Aeonium Aepyceros Aepyornidae Aepyorniformes aeration aerator aerial
  aerie Aerobacter aerobatics aerobe aerobics aerobiosis aerodontalgia aerodrome aerodynamics
  aeroembolism aerofoil aerogram aerogramme aerolite aerology aeromechanics aeromedicine aeronautics
  aerophagia aerophilately aerospace Aertex aery Aesculapius Aesculus Aesir aesthesia aesthesis
  aesthetic aesthetics aestivation aether Aether Aethionema Aethusa aetiology Aetobatus affability
  affableness affair affaire affairs affect affectation affectedness affection affectionateness
  afferent affidavit affiliation affinity affirmation affirmative affirmativeness affix affixation
  afflatus affliction affluence afforestation affray affricate affrication affricative affright
  affront affusion afghan afghani Afghani Afghanistan afibrinogenemia aflatoxin Aflaxen AFP
  Aframomum Afrasian Africa Afrikaans Afro Afroasiatic Afrocarpus afterbirth afterburner aftercare
  afterdamp afterdeck aftereffect afterglow afterimage afterlife aftermath afternoon afterpains
  afterpiece aftersensation aftershaft aftershock aftertaste afterthought afterworld Ag Aga agal
  agalactia agalactosis Agalinis Agamemnon agamete Agamidae agammaglobulinemia agamogenesis agape
  Agapornis agaric Agaricaceae Agaricales Agaricus Agastache agate agateware Agathis Agavaceae
  Agdistis age agedness ageing ageism Agelaius agelessness agenda agendum Agene agenesia agenesis
  agerasia Ageratina agglomerate agglomeration agglomerator agglutination agglutinin agglutinogen
  aggrandisement aggrandizement aggravation aggregate aggregation aggression aggressiveness aggro
  Agha Aghan agility Agincourt aging agio agiotage agism agitation agitprop Agkistrodon Aglaia
  Aglaomorpha Aglaonema aglet agnail Agnatha agnation Agni agnomen agnosia agnosticism agon Agonidae
  Agonus agony agora agoraphobia Agra agranulocytosis agranulosis agrapha agraphia agreeability
  agreeableness agreement agribusiness agriculture Agrigento Agriocharis Agrobacterium agrobiology
  agrology agromania agronomy Agropyron Agrostemma Agrostis agrypnia ague ahem ahimsa Ahriman
  Ahuehuete Ahura Ahvenanmaa AIAI aid Aides Aidoneus AIDS Aigina aiglet aigret aigrette aiguilette
  aikido aileron ailment ailurophobia Ailuropoda Ailuropodidae Ailurus aim aimlessness air airbrake
  airburst airdock airdrome airdrop airfare airfield airflow airfoil airframe airgun airiness airing
  airlift airlock airmail airmanship airport airpost airs airscrew airsickness airspace airspeed
  airstream airstrip airwave airway airworthiness aisle Aix Aizoaceae Ajaia Ajax Ajuga AK Akaba Akan
  akaryocyte akaryote Aken Akeridae Akha Akhbari akinesia akinesis Akka Akkadian Akko Akmola Akron
  Aku Al AL ala alabaster alacrity Aladdin alalia Alamo alanine Alar alarm alarmism alarum Alaska
  alastrim Alauda Alaudidae alb Albania Albany Albatrellus albedo Alberta Albigensianism albinism
  Albion albite Alborg Albuginaceae albuginea Albugo Albula Albulidae album albumin albuminoid
  albuminuria Albuquerque albuterol Alca alcahest Alcaic alcaptonuria alcazar Alcea Alcedinidae
  Alcedo Alcelaphus Alces alchemy Alcidae Alcides alcoholism alcove Alcyonacea Alcyonaria Alcyone
  Aldebaran aldehyde aldohexose aldol Aldomet aldose aldosteronism Aldrovanda Alectis Alecto
  Alectoria Alectoris Alectura alehouse alendronate Alep aleph Alepisaurus Aleppo alert alerting
  alertness Aletris Aleurites aleurone Aleutians Aleve Alexandria Alexandrine alexandrite alexia
  Aleyrodes Aleyrodidae alga algae algarobilla algarrobilla algebra Algeria Algerie Algeripithecus
  algidity Algiers algin Algol ALGOL algolagnia algology algometer algometry algophilia algophobia
  algorism algorithm Alhambra alias alibi alidad alidade alienage alienation alienism alikeness
  alimony aliquant aliquot ALIR Alisma Alismales Alismataceae Alismatidae aliveness aliyah alizarin
  alizarine alkahest alkalemia alkali alkalimetry alkalinity alkalinuria alkaliser alkalizer
  alkaloid alkalosis alkaluria alkane alkaptonuria alkene Alkeran alkyd alkyl alkylbenzene
  alkylbenzenesulfonate alkyne Allah allantois allegation allegement Alleghenies allegiance allegory
  allegretto allegro allele allelomorph Allentown allergen allergology allergy alleviant alleviation
  alley alleyway Allhallows Allhallowtide Alliaceae Alliaria Alligatoridae Allionia Allioniaceae
  alliteration Allium alloantibody allocution allogamy allograft allograph allomerism allometry
  allomorph allopathy allopatry allophone allopurinol allotrope allotropism allotropy alloy allure
  allurement allusion allusiveness alluviation alluvion alluvium allyl almanac almandine almandite
  Almaty Almighty alms almsgiving Alnico Alnus Aloeaceae aloes aloha aloneness aloofness alopecia
  Alopecurus Alopex Alopiidae Alopius Alosa Alouatta alp alpaca Alpena alpenstock alpha alphabet
  alphabetisation alphabetization alphanumerics alphavirus Alpinia Alpinism alprazolam Alps ALS
  Alsace Alsatia Alsobia Alsophila Alstonia Alstroemeriaceae ALT Altace Altair altar altarpiece
  altazimuth alterability alteration altercation altering Alternanthera alternation alternative
  altimeter altitude altocumulus altogether Altoona altostratus altruism alula alum alumina
  aluminate aluminium aluminum alundum Alupent alveolar alveolitis alveolus Alyssum Alytes
  Alzheimers Amaethon amalgam amalgamation Amanita Amaranthaceae Amaranthus Amarillo Amaryllidaceae
  amastia Amaterasu amateurishness amateurism amativeness Amauropelta amaurosis amazement Amazona
  ambage ambages ambassadorship amber Amberboa ambergris ambiance ambidexterity ambidextrousness
  ambience ambiguity ambit ambition ambitiousness ambivalence ambivalency ambiversion amble
  Ambloplites amblygonite amblyopia Amblyrhynchus ambo Ambrosiaceae ambulacrum ambulation ambulatory
  ambuscade ambush Ambystoma Ambystomatidae AMD ameba amebiasis amebiosis Ameiuridae Ameiurus
  Amelanchier amelia amelioration ameloblast amelogenesis Amen amenability amenableness amendment
  amends amenia amenity amenorrhea amenorrhoea ament amentia Amentiferae amercement America
  Americana Americanisation Americanism Americanization americium Amerind amethopterin amethyst
  ametria ametropia AMEX Amharic Amia amiability amiableness Amianthum amicability amicableness
  amide amidopyrine Amiidae amine amino aminoaciduria aminoalkane aminobenzine aminomethane
  aminopherase aminophylline aminoplast aminopyrine aminotransferase amiodarone amitosis
  amitriptyline amity Amman ammeter ammine ammo Ammodytes Ammodytidae ammoniac ammonification
  ammonite ammonium ammoniuria ammonoid Ammotragus ammunition amnesia amnesty amnio amniocentesis
  amnion amnios amobarbital amoeba amoebiasis Amoebida Amoebina amoebiosis Amon Amor amoralism
  amorality amorousness amortisation amortization amour amoxicillin Amoxil Amoy amp amperage ampere
  ampersand amphetamine amphibia amphibole Amphibolips amphibolite amphibology amphiboly amphibrach
  Amphicarpa Amphicarpaea amphidiploid amphidiploidy amphigory amphimixis Amphineura Amphioxidae
  Amphipoda Amphiprion amphisbaena Amphisbaena Amphisbaenia Amphisbaenidae amphitheater amphitheatre
  Amphiumidae amphotericin ampicillin ampleness amplification amplifier amplitude amputation
  amrinone Amsinckia Amsonia Amsterdam amulet Amun AMusD amusement amygdala Amygdalaceae amygdalin
  amygdaloid amygdalotomy Amygdalus amyl amylase amyloid amyloidosis amylolysis amylum amyotonia
  amyotrophia amyotrophy Amytal amyxia ana Ana Anabantidae Anabaptism Anabas anabiosis anabolism
  Anabrus Anacanthini Anacardiaceae Anacardium anachronism anaclisis anacoluthia anacoluthon
  Anacyclus Anadenanthera anadiplosis anaemia anaerobe anaesthesia anaesthetic Anagallis Anagasta
  anaglyph anaglyphy anagoge anagram anagrams Anagyris Anaheim analbuminemia analecta analects
  analeptic analgesia analgesic analog analogue analogy analphabetism analyser analysis analyticity
  analyzer anamnesis anamorphism anamorphosis Ananas anapaest anapest Anaphalis anaphase anaphor
  anaphora anaphrodisia anaphylaxis anaplasia anaplasmosis anaplasty Anaprox Anapsida Anapurna
  anarchism anarchy Anarhichadidae Anarhichas anarthria Anas Anasa anasarca Anaspida anastalsis
  Anastatica anastigmat anastomosis Anastomus anastrophe anastylosis anathematisation
  anathematization Anatidae Anatolia Anatolian anatomical anatomy anatoxin ancestry anchor anchorage
  Anchorage anchylosis ancientness Ancistrodon Ancohuma Ancylidae Ancylostomatidae Ancylus Andalucia
  Andalusia andante Andes andesite Andira andiron Andorra andradite Andreaea Andreaeales Andrenidae
  Andricus androecium androgenesis androgeny androglossia androgyny android Andromeda androphobia
  Andropogon Andvari anecdote Aneides anemia Anemia anemography anemometer anemometry Anemonella
  Anemopsis anencephalia anencephaly anergy aneroid anesthesia anesthesiology anesthetic anesthyl
  anestrum anestrus Anethum aneuploidy aneurism aneurysm Angas angelology angelus Angelus anger
  angiitis angina angiocardiogram angioedema angiogenesis angiogram angiography angiohemophilia
  angiology angioma angiopathy angioplasty angiosarcoma angioscope Angiospermae angiotelectasia
  angiotensin angiotonin angle Anglesea Anglesey Anglia Anglian Anglicanism Anglicisation Anglicism
  Anglicization angling Anglomania Anglophilia Anglophobia Angola angostura Angraecum angriness
  angst angstrom Anguidae Anguilla Anguillidae Anguilliformes Anguillula Anguis anguish angularity
  angulation anhedonia anhidrosis Anhima Anhimidae Anhingidae anhydride anhydrosis Anigozanthus
  aniline anima animadversion animalcule animalculum Animalia animalisation animalism animality
  animalization animateness animation animatism animatronics anime animism animosity animus anion
  anionic aniseikonia anisogamete anisogamy anisometropia Anisoptera Anisotremus anisotropy Anjou
  Ankara ankle anklebone anklet anklets ankus ankyloglossia ankylosis anlage anna Annaba annals
  Annam Annamite Annapolis Annapurna annealing Annelida annex annexa annexation annexe Anniellidae
  annihilation anniversary Annona Annonaceae annotating annotation announcement annoyance annoying
  annualry annuity annulet annulment annulus annum annunciation Annunciation annunciator Annwfn
  Annwn ANO Anobiidae anode Anodonta anodyne Anoectochilus anoestrum anoestrus Anogramma anointing
  anointment Anolis Anomala Anomalopidae anomalousness anomia Anomia anomie Anomiidae anomy anonym
  anonymity Anopheles anopia Anoplura anorak anorchia anorchidism anorchism anorexia anorgasmia
  anorthite anorthography anorthopia anosmia Anostraca ANOVA anovulant anovulation anoxemia anoxia
  Anpu ANS Ansaid Anser Anseres Anseriformes Anserinae Anshar answer answerability answerableness
  Antabuse antacid antagonism Antakiya Antakya Antalya Antananarivo antapex Antarctic Antarctica
  Antares antecedence antecedency antechamber Antedon Antedonidae antefix antenna Antennaria
  Antennariidae antepenult antepenultima antepenultimate anterior anteriority anteroom anthelminthic
  anthelmintic anthem Anthemis anther Antheraea Anthericum antheridiophore antheridium Antheropeas
  antherozoid anthesis Anthidium anthill Anthoceropsida Anthoceros Anthocerotaceae Anthocerotales
  anthology Anthonomus anthophyllite Anthophyta Anthozoa anthracite anthracosis anthrax Anthriscus
  anthropocentricity anthropocentrism anthropogenesis anthropogeny Anthropoidea anthropolatry
  anthropology anthropometry anthropomorphism anthropophagy anthroposophy Anthus Anthyllis antiacid
  antiaircraft antialiasing antiarrhythmic antibacterial antibaryon antibiosis antibiotic antibody
  antic anticatalyst anticholinergic anticholinesterase anticipation anticlimax anticoagulant
  anticoagulation anticonvulsant anticyclone antidepressant antidiabetic antidiarrheal antidiuretic
  Antido Antidorcas antidote antielectron antiemetic antiepileptic antiestablishmentarianism
  antiestablishmentism antifeminism antiferromagnetism antiflatulent antifungal antigen Antigone
  Antigonia antigram Antigua antihero antihistamine antihypertensive antiknock antilepton Antilles
  Antilocapra Antilocapridae antilog antilogarithm Antilope antimacassar antimalarial antimatter
  antimeson antimetabolite antimicrobial antimicrobic antimony antimuon antimycin antimycotic
  antineoplastic antineutrino antineutron antinode antinomasia antinomianism antinomy Antioch
  antioxidant antiparticle antipathy antiperspirant antiphon antiphonal antiphonary antiphony
  antiphrasis antipodal antipode antipodes antiproton antiprotozoal antipruritic antipsychotic
  antipyresis antipyretic antiquark antiquity antiredeposition Antirrhinum antisemitism antisepsis
  antiseptic antispasmodic antistrophe antisyphilitic antitauon antithesis antitoxin antitrade
  antitrades antitussive antitype antivenene antivenin Antivert antiviral antler Antlia Antofagasta
  antonym antonymy Antrozous antrum Antum Antwerp Antwerpen Anu Anubis Anunnaki Anura anuresis
  anuria anus Anvers anvil anxiety anxiolytic anxiousness Anzio aorist aorta aortitis Aotus apadana
  apanage apartheid apartment apathy apatite Apatura Apeldoorn Apennines apercu aperient aperture
  apery apex aphaeresis aphagia aphakia aphanite aphasia Aphasmidia aphelion apheresis aphesis
  Aphididae Aphidoidea Aphis aphonia aphorism Aphriza aphrodisia aphrodisiac Aphrodite Aphrophora
  Aphyllanthaceae Aphyllanthes Aphyllophorales Apia Apiaceae apiary apiculture Apidae Apios Apis
  apishamore Apium Aplacophora aplasia Aplectrum aplite Aplodontia Aplodontiidae aplomb Aplysia
  Aplysiidae apnea apoapsis apocalypse Apocalypse apocope Apocrypha Apocynaceae Apocynum apodeme
  Apodemus Apodidae Apodiformes apoenzyme apogamy apogee Apogon Apogonidae Apoidea apojove Apollo
  apologetics apologia apologue apology apolune apomixis apomorphine aponeurosis apophasis
  apophatism apophthegm apophysis apoplexy apoptosis Aporocactus aposelene aposiopesis apostasy
  apostleship apostrophe apothecium apothegm Appalachia Appalachians appalling appanage apparatus
  apparel apparency apparentness apparition appeal appealingness appearance appearing appeasement
  appellation appellative appendage appendectomy appendicectomy appendicitis appendicle appendix
  apperception appetence appetency appetisingness appetite appetizingness applause applet applewood
  appliance applicability application applicator applique appoggiatura appointment apportioning
  apportionment appositeness apposition appraisal appreciation appreciativeness apprehension
  apprehensiveness apprenticeship apprisal appro approach approachability approaching approbation
  appropriateness approval approving approximation appurtenance Apr apraxia Apresoline April apron
  apse apsis Apsu Aptenodytes Apterygidae Apterygiformes aptitude aptness Apulia Apus Aqaba aqua
  aquaculture aqualung aquamarine aquaphobia aquaplane aquatics aquatint aqueduct aquiculture
  aquifer Aquifoliaceae Aquila Aquitaine Aquitania ar Ar Ara arabesque Arabia Arabic Arabidopsis
  arability Arabis Araceae Arachis Arachnida arachnophobia aragonite Arales Araliaceae Aram Aramaic
  arame Aramus Aranea Araneae Araneida Araneus Aranyaka Ararat araroba Araucariaceae Araujia Arava
  Arawn arbalest arbalist arbitrage arbitrament arbitrariness arbitration arbitrement arboretum
  arboriculture arborolatry arborvirus arbour arbovirus arc Arca arcade Arcadia Arcadic arcanum
  arccos arccosecant arccosine arccotangent arcdegree arcella Arcellidae Arceuthobium arch
  archaebacteria archaebacterium archaeobacteria archaeology Archaeornithes Archaeozoic archaicism
  archaism archbishopric archdeaconry archdiocese archduchy Archean archegonium archenteron
  archeobacteria archeology Archeozoic archery archespore archesporium archetype Archiannelida
  archidiaconate Archidiskidon archil Archilochus archine archipallium archipelago architectonics
  architecture architrave archive archives archness Archosargus Archosauria archway Arcidae
  arcminute arcsec arcsecant arcsecond arcsin arcsine arctan arctangent arctic Arctic Arctictis
  Arctiidae Arctium Arctocebus Arctocephalus Arctonyx Arctostaphylos Arctotis Arcturus arcus Ardea
  ardeb Ardeidae Ardennes Ardisia ardor ardour ARDS arduousness area areaway Arecaceae Arecidae
  areflexia arena Arenaria Arenaviridae arenavirus Arenga areola Areopagus Arequipa Ares arete
  Argasidae argent Argentina Argentinidae argentite argil argillite arginine Argiope Argiopidae Argo
  argon Argonauta Argonautidae Argonne argonon Argos argot arguing argument argumentation Argus
  Argusianus Argynnis Argyranthemum Argyreia argyrodite Argyrol Argyrotaenia Argyroxiphium Arhant
  Arhat Arhus aria Ariadne Ariana Arianism Arianrhod Arianrod aridity aridness arietta Ariidae aril
  Arilus Ariocarpus Ariomma arioso Arisaema Arisarum arista Aristolochia Aristolochiaceae
  Aristolochiales Aristotelia Aristotelianism arithmancy arithmetic arity Arizona Arjuna arles
  Arlington arm armada Armadillidiidae Armadillidium Armageddon armament armamentarium armature
  armband armchair Armenia Armeria armet armful armguard armhole armilla Armillaria Armillariella
  arming Arminianism armistice armlet armoire Armoracia armory armoury armpit armrest arms Arnhem
  Arnoseris aroma aromatherapy arousal arpeggio arpent arquebus arraignment arrangement arranging
  arras array arrears arrest arrester Arrhenatherum arrhythmia arrival arrivederci arroba arrogance
  arrogation arrow arrowhead arroyo arse arsehole arsenal arsenate arsenic arsenical arsenide
  arsenopyrite arsine arson art Artamidae Artamus artefact Artemia Artemis arteria arteriectasia
  arteriectasis arteriogram arteriography arteriola arteriole arteriolosclerosis arteriosclerosis
  arteritis artery artfulness arthralgia arthritis arthrocentesis arthrodesis arthrogram
  arthrography arthromere arthropathy arthroplasty Arthropoda Arthropteris arthroscope arthroscopy
  arthrospore article articulateness articulatio articulation artifact artifice artificiality
  Artiodactyla artistry artlessness Artocarpus Artois arts ArtsD artwork Aruba Arulo Arundinaria
  Arundo Aruru Arvicola arytaenoid arytenoid As Asadha asafetida asafoetida Asahikawa ASALA Asama
  Asamiya asana Asarh Asarum asbestos asbestosis Ascaphidae Ascaphus ascariasis Ascaridae Ascaridia
  Ascaris ascendance ascendancy ascendence ascendency ascending ascension Ascension ascent ascesis
  asceticism Aschelminthes Ascidiaceae ASCII ascites Asclepiadaceae Asclepias Asclepius ascocarp
  ascolichen ascoma ascomycete Ascomycetes Ascomycota Ascomycotina Ascophyllum ascospore ascot
  ascription ascus asdic asepsis asexuality Asgard Asheville Ashir Ashkhabad ashlar ashram Ashtoreth
  Ashur Asia aside Asilidae Asimina Asin asininity Asio asking Asklepios ASL Asmara Asmera Aspadana
  Aspalathus Asparagaceae asparaginase asparagine aspect asper aspergill Aspergillaceae
  Aspergillales aspergillosis Aspergillus asperity aspersion Asperula asphalt Asphodelaceae
  Asphodeline Asphodelus asphyxia asphyxiation asphyxiator Aspidelaps Aspidiotus Aspidophoroides
  Aspinwall aspirate aspiration aspirator aspirin Aspis Aspleniaceae Asplenium assagai assailability
  Assam assassination assault assay assegai assemblage assembler assembling assent assenting
  assertion assertiveness assessment asset asseveration assibilation assiduity assiduousness
  assignation assigning assignment assimilation assist assistance assize assizes associability
  associableness associateship associationism assonance assortment Assouan assuagement Assuan
  assumption Assumption Assur assurance assuredness Assyria Assyriology Astacidae Astacura Astacus
  Astana Astarte astasia astatine Asteraceae astereognosis Asteridae asterion asterisk asterism
  asteroid Asteroidea Asterope asthenia asthenopia asthenosphere astheny asthma astigmatism astigmia
  astonishment astragal astragalus Astragalus astrakhan Astrakhan astraphobia Astreus astringence
  astringency astringent astrobiology astrocyte astrodome astrodynamics astroglia astrolabe
  astrolatry astrology Astroloma astrometry astronautics astronavigation Astronium astronomy
  astrophysics Astrophyton Astropogon astuteness Asuncion Asur Asura Asvina Asvins Aswan asylum
  asymmetry asymptote asynchronism asynchrony asynclitism asyndeton asynergia asynergy asystole
  Atabrine Atakapan ataractic Atarax ataraxia ataraxis atavism atavist ataxia ataxy Atayalic
  atelectasis ateleiosis Ateles atelier ateliosis Aten atenolol Athanasianism athanor atheism Athena
  Athene Athens Atherinidae Atherinopsis atherogenesis atheroma atherosclerosis Atherurus athetosis
  Athinai Athiorhodaceae athleticism athletics Athos Athrotaxis Athyriaceae Athyrium Ativan Atlanta
  Atlantides Atlantis atlas Atlas atm atmometer atmosphere atmospherics atoll atom atomisation
  atomism atomization Aton atonalism atonality atonement atonia atonicity atony atopognosia
  atopognosis atopy atorvastatin ATP atrazine atresia Atreus Atrichornis Atrichornithidae Atriplex
  atrium atrociousness atrocity Atropa atrophedema atrophy Atropidae atropine Atropos Atrovent
  Attacapa attachment attack attainability attainableness attainder attainment Attalea attempt
  attendance attending attention attentiveness attenuation attenuator attestation attic Attic Attica
  Atticus Attilio attire attitude attorneyship attosecond attraction attractiveness attribute
  attribution attrition atypicality Au AU auberge AUC Auckland auction Aucuba audaciousness audacity
  audibility audible audibleness audience audio audiogram audiology audiometer audiometry audiotape
  audiovisual audit audition auditorium Aug Augeas augend auger aught augite augmentation Augmentin
  augury August Augusta Aulacorhyncus Aulostomidae Aulostomus Aum aura Aureolaria aureole Aureomycin
  auricle auriculare Auricularia Auriculariaceae Auriculariales Auriga Auriparus auriscope aurora
  Aurora auroscope Auschwitz auscultation auspice auspices auspiciousness austenite austereness
  austerity Austerlitz Austin austral Australasia Australia Australopithecus Austria Austrocedrus
  Austronesia Austrotaxus autarchy autarky authentication authenticity authorisation
  authoritarianism authorization authorship autism autoantibody autobahn autobiography autocatalysis
  autochthony autocracy autocue autoeroticism autoerotism autofluorescence autofocus autogamy
  autogenesis autogenics autogeny autograft autograph autoimmunity autoinjector autolatry autoloader
  autolysis automatic automation automatism Automeris automobilist automysophobia autonomy autopilot
  autoplasty autopsy autoradiograph autoradiography autoregulation autosexing autosome autostrada
  autosuggestion autotelism autotomy autotype autotypy autumn Auvergne auxesis auxin Av Avahi avail
  availability availableness avalanche Avalokiteshvara Avalokitesvara avarice avariciousness
  avaritia Avena aventail aventurine avenue average averageness averment Averrhoa aversion averting
  Aves Avesta Avestan aviary Avicennia Avicenniaceae avidity avidness avifauna Avignon avionics
  avitaminosis avo avocation avoidance avoirdupois avouchment avowal avulsion awakening award
  awarding awareness awayness awe awfulness awkwardness awl awn awning ax axe axil axilla axiology
  axiom axle axletree axolemma axon axone ayin Ayr Aythya Ayurveda AZ Azactam Azadirachta
  azadirachtin Azaleastrum azathioprine Azerbaijan Azerbajdzhan Azeri azide azimuth azithromycin
  azoimide Azolla Azollaceae Azores azotaemia azote azotemia azoturia AZT Aztecan aztreonam azure
  azurite azymia b Ba BA baa Baal Babar babbitt babbitting babble babbling babel Babel Babesiidae
  Babinski babushka babyhood Babylon Babylonia Babyrousa babysitting babytalk bacca baccalaureate
  baccarat bacchanalia Bacchanalia Baccharis Bacchus baccy bachelorhood Bacillaceae
  Bacillariophyceae bacillus bacitracin back backache backband backbeat backbench backbend backblast
  backboard backbone backchat backcloth backdoor backdown backdrop backfield backfire backflow
  backflowing backgammon background backgrounder backgrounding backhand backhander backlash
  backlighting backpacking backplate backrest backroom backsaw backseat backsheesh backside
  backsliding backspace backspacer backspin backstage backstairs backstay backstitch backstroke
  backsword backtalk backwardness backwash backwoods backyard bacteremia bacteria bacteriacide
  bacteriaemia bactericide bacteriemia bacteriochlorophyll bacteriology bacteriolysis bacteriophage
  bacteriostasis bacteriostat bacterium bacteroid Bacteroidaceae Bacteroides bad baddeleyite baddie
  Bade badge badgering badinage badlands Badlands badminton badness baedeker baffle bafflement
  bagascosis bagasse bagassosis bagatelle Bagdad bagful bagging Baghdad bagnio bagpipe Bahaism
  Bahamas Bahasa Bahrain Bahrein baht Bai Baic bail bailey bailiffship bailiwick bailment Baiomys
  Bairava Bairdiella Bairiki baisa Baisakh bait baiting baiza baize bakehouse Bakelite Bakersfield
  bakery bakeshop baking baksheesh bakshis bakshish Baku balaclava Balaena Balaeniceps
  Balaenicipitidae Balaenidae Balaenoptera Balaenopteridae balagan balalaika balance balancing
  Balanidae balanitis balanoposthitis Balanus Balarama balas balboa balbriggan balcony baldachin
  Balder balderdash baldness Baldr baldric baldrick Bale baleen balefire balefulness Bali Balinese
  Balistes Balistidae balk Balkans balkiness balkline ball ballad ballade ballast ballcock balldress
  ballet balletomania ballgame ballista ballistics Ballistite ballistocardiogram ballistocardiograph
  ballock ballooning ballot Ballota balloting ballottement ballpark ballpen ballpoint ballroom
  ballup ballyhoo balm balminess balmoral Balmoral Balochi baloney Balsaminaceae Balsamorhiza
  Baltimore Baluchi baluster balusters balustrade bam Bam Bamako Bambusa Bambuseae ban banality
  bandage bandaging bandana bandanna bandeau bandelet bandelette banderilla banding banditry bandlet
  bandoleer bandolier bandoneon bandstand Bandung bandwidth bandyleg bane Banff bang Bangalore
  Bangiaceae banging Bangkok Bangla Bangladesh bangle Bangor Bangui banishment banister banjo Banjul
  bankbook Bankia banking bankruptcy banner banning bannister Bannockburn banns banqueting banquette
  banshee banshie banter banzai Baphia Baptisia baptism bar barb barbacan Barbados Barbarea
  barbarisation barbarism barbarity barbarization barbarousness Barbary barbecuing barbel barbell
  barbershop barbette barbican barbital barbitone barbiturate Barbuda barbwire barcarole barcarolle
  Barcelona bardolatry bareboating bareness barf bargain bargaining bargello Bari baring Barish
  barite barium barm barn barndoor barnful barnyard barograph barometer baronetcy barong barony
  baroque Baroque baroqueness baroreceptor barrack barracking barrage barramundi Barranquilla
  barratry barrelful barrelhouse barrels barren barrenness barrette barretter barricade barrier
  barring barrio barroom barrowful bars Barstow barter Bartlesville Bartramia barycenter barye
  baryon baryta barytes basalt bascule base Base baseball baseboard Basel baseline basement baseness
  bashfulness Basia basic basics basidiocarp basidiolichen basidiomycete Basidiomycetes
  Basidiomycota Basidiomycotina basidiospore basidium basilica Basilicata Basiliscus basilisk
  basinet basinful basis basketball basketful basketry Basle basophil basophile basophilia Basra
  bass Bassariscidae Bassariscus Basseterre Bassia bassine bassoon bast Bast bastardisation
  bastardization bastardy baste bastille Bastille bastinado basting bastnaesite bastnasite basuco
  Basuto Basutoland Bata Bataan batch bathhouse bathing batholite batholith bathometer bathos
  bathrobe bathroom Bathyergidae Bathyergus bathymeter bathymetry bathyscape bathyscaph bathyscaphe
  bathysphere Batidaceae batik Batis batiste Batna Batoidei baton Batrachia Batrachoididae
  batrachomyomachia Batrachoseps batten battering batting battle battledore battlefield battlefront
  battleground battlement battlesight battue batwing bauble baud Bauhaus Bauhinia baulk bauxite
  Bavaria bawdiness bawdry bawdy bawdyhouse bawling bayat Baycol Bayer bayonet Bayonne Bayrut bazaar
  bazar bazooka BB bbl BD bdellium beach beachball beachfront beachhead beachwear beacon bead
  beading beads beadwork beagling beak beam beanball beaner beanfeast beanie beano beanstalk
  Beantown beany beard bearing bearskin beastliness beat beatification beating beatitude Beatitude
  Beatrice Beaumontia beaut beauteousness beautification beaver bebop beck becket Beckley
  becomingness bedchamber bedclothes bedcover bedding bedevilment bedframe bedground bedlam Bedlam
  bedpost bedrest bedrock bedroll bedroom bedside bedsit bedsitter bedsore bedspread bedspring
  bedstead bedtime beebread beechnut beechwood beefcake beehive beekeeping beeline Beelzebub beep
  beeper beeswax befooling befoulment befuddlement beggary begging beginning Begoniaceae beguilement
  beguine behalf behavior behaviorism behaviour behaviourism beheading behest Behmenism beholding
  beige Beijing being beingness Beira Beirut Bel Belamcanda Belarus Belarusian Belau belay belch
  belching beleaguering Belem belemnite Belemnitidae Belemnoidea Belfast belfry Belgique Belgium
  Belgrade belief believability believing belittling Belize bell Bellerophon bellicoseness
  bellicosity belligerence belligerency belling Bellingham Bellis bellow bellowing bellows bellpull
  belly bellyache bellyband bellybutton bellyful Belmont belonging belongings Belonidae Belorussia
  Belostomatidae Belsen belt belting beltway bema Bemidji Bemisia bemusement ben Benadryl bench
  Bench benchmark bend Bend bendability bender bending Bendopa bends benediction benefaction
  benefice beneficence beneficiation benefit benevolence Bengal Benghazi benignancy benignity Benin
  benison benjamin Bennettitaceae Bennettitales Bennettitis bennie Bennington benthos bentonite
  bentwood Benzedrine benzene benzine benzoate benzocaine benzodiazepine benzofuran benzoin Benzoin
  benzol benzoquinone benzyl benzylpenicillin Beograd Beowulf bequest berating Berberidaceae
  Berberis Berbers berceuse bereavement beret berg Bergen beriberi Berit Berith berkelium Berkshire
  Berkshires berm Bermuda Bermudas Bern Berne berretta Berteroa berth Bertholletia Berycomorphi
  beryl beryllium besieging besom Bessera Besseya bestiality bestiary bestowal bestowment bestseller
  beta Beta betaine betatron Betelgeuse beth bethel Bethlehem betise betrayal betrothal betterment
  Bettongia Betula Betulaceae betweenbrain bevatron bevel bevy bewilderment bewitchery bewitchment
  Bextra bezel bezique Bh Bhadon Bhadrapada Bhaga Bhagavadgita bhakti bhang Bharat Bhutan Bi bias
  bib bible Bible bibliography bibliolatry bibliomania bibliotheca bibliotics Bibos bicarbonate
  bicentenary bicentennial biceps bichloride bichromate bicker bickering bicorn bicorne bicuspid
  bicycling bid Bida bidding Bidens biff bifocals bifurcation bigamy Bigfoot biggin bighead
  bigheartedness bigness Bignonia Bignoniaceae bigotry bigram Bihar Bihari bijou bikini Bikini
  bilabial bilateralism bilaterality bilestone bilges bilgewater bilharzia bilharziasis bilingualism
  biliousness bilirubin billboard billet billhook billiards billing Billings billingsgate billion
  billionth billow billyo billyoh billystick bilocation bimester bimetal bimetallism bimillenary
  bimillennium bimonthly binary bind bindery binding binful binge Binghamton bingle bingo binnacle
  binoculars binomial bioarm bioassay bioattack biocatalyst biochemistry biochip bioclimatology
  biodefence biodefense biodiversity bioelectricity bioengineering bioethics biofeedback biogenesis
  biogeny biogeography biohazard Bioko biologism biology bioluminescence biomass biome biomedicine
  biometrics biometry bionics bionomics biont biophysics biopiracy biopsy bioremediation biosafety
  bioscience bioscope biosphere biostatistics biosynthesis biosystematics biosystematy biota biotech
  biotechnology bioterrorism biotite biotype bioweapon bipedalism biprism biquadrate biquadratic
  birdcage birdcall birdfeeder birdhouse birdie birdlime birdnest birdnesting birdsong birefringence
  biretta birling Birmingham Biro birr birretta birth birthday birthing birthmark birthplace
  birthrate birthright Bisayas Biscutella bise bisection bisexuality Bishkek bishopric bishopry
  Biskek bismuth Bissau bister bistre bistro bit bitartrate bitchery bitchiness bite biteplate
  bitewing Bithynia Bitis bitmap bitstock bitt Bittacidae bitterness bitthead bitumastic bitumen
  Bivalvia bivouac bivouacking biweekly biz bizarreness bize Bk Blaberus black blackball blackboard
  blackbody blackdamp blackening blackface blackhead blacking blacklist blackmail blackness blackout
  Blackpool Blacksburg blacktop blacktopping blackwash blackwater bladderwrack blah blahs blain
  blame blamelessness blameworthiness Blandfordia blandishment blandness blank blanket blankness
  Blantyre blare Blarina blaring blarney blasphemy blast blastema blastocele Blastocladia
  Blastocladiales blastocoel blastocoele blastocyte blastocytoma blastoderm Blastodiaceae blastodisc
  blastoff blastogenesis blastoma blastomere Blastomyces blastomycete blastomycosis blastopore
  blatancy blather blatherskite Blatta Blattaria Blattella Blattidae Blattodea blaxploitation blaze
  blazer blazing blazon blazonry bleach bleachers bleakness bleat bleb Blechnaceae Blechnum bleeding
  bleep blemish blend blende blender blending Blenheim Blenniidae Blennioidea Blennius blepharism
  blepharitis blepharospasm Blephilia blessedness blessing blether Bletilla blewits Blida Blighia
  blight Blighty blinder blindfold blindness bling blink blinker blinking blip bliss blissfulness
  Blissus blister blistering blitheness BLitt blitz blitzkrieg blizzard bloat blob Blocadren block
  blockade blockage blockbuster blockhouse blocking Bloemfontein blog blondness bloodbath bloodguilt
  bloodiness bloodletting bloodline bloodlust bloodshed bloodstain bloodstock bloodstone
  bloodthirstiness bloom Bloomeria bloomers blooming Bloomington Bloomsbury blooper blossom
  blossoming blot blotch blotter blouse blow blowback blower blowgun blowhole blowing blowjob
  blowlamp blowout blowpipe blowtorch blowtube blowup blucher bludgeon Bluebeard Bluegrass blueing
  blueness blueprint blues bluestone bluetongue bluff bluffness bluing blunder blunderbuss bluntness
  blur blurb blurriness blush blusher bluster bm BMI BMR BMus BNS Boann boarding boardinghouse
  boardroom boards boardwalk boast boastfulness boasting boathouse boating boatload boatmanship
  boatyard bobber bobbin bobble bobbysock bobbysocks bobfloat bobsledding bocce bocci boccie bod
  Boddhisatva bodega Bodhisattva bodice boding bodkin body bodybuilding bodywork Boehmenism
  Boehmeria Boeotia bog bogeyman Bogota bohemia Bohemia bohemianism bohrium Boidae boil boilerplate
  boilersuit boiling Boise boisterousness Bokkos Bokmaal Bokmal bola Bolanci Bolbitis bold boldface
  boldness bole Bole bolero Boletaceae bolete Boletellus Boletus bolide bolivar bolivia Bolivia
  boliviano boll bollard bollock bolo Bologna bologram bolograph bolometer boloney Bolshevism
  bolster bolt Boltonia bolus Bolzano Bomarea bomb Bombacaceae bombard bombardment bombardon bombast
  Bombax Bombay bombazine bombie bombilation Bombina bombination bombing bomblet bombproof bombsight
  Bombus Bombycidae Bombycilla Bombycillidae Bombyliidae Bombyx Bonaire bonanza Bonasa bonce bond
  bondage bonding bone bonelet bonemeal boner bones Bonete bonfire bong bonheur bonhomie boniness
  Bonn bonnet bonus bonyness boo boogeyman boogie bookbindery bookbinding bookcase bookend bookfair
  booking bookishness bookkeeping booklet bookmark bookmarker bookplate bookshelf bookshop bookstall
  bookstore boom boomerang boon boondocks boondoggle boorishness boost boot bootee Bootes booth
  boothose bootie bootjack bootlace bootlegging bootstrap booty boozing bop bopeep Boraginaceae
  Borago Borassus borate borax bordello border borderland borderline boreas Boreas boredom boring
  boringness Borneo bornite Borodino boron borosilicate borough borrelia borrowing borstal Bos
  Boselaphus bosh bosie bosk Bosnia bosom boson bossism Boston Boswellia botanical botany Botaurus
  botch bother botheration Bothidae Bothrops Botox Botrychium Botswana bottlebrush bottlecap
  bottleful bottleneck bottom bottomland bottomlessness botulin botulinum botulinus botulism
  botulismotoxin boucle boudoir bouffant bouffe Bougainvillaea bough boulder Boulder boule boulevard
  boulle bounce bounciness bouncing bound boundary boundedness boundlessness bounds bounteousness
  bountifulness bounty bouquet bourdon Bourgogne bourn bourne Bourse boustrophedon bout Bouteloua
  boutique boutonniere Bouvines Bouyei Bovidae Bovinae Bovini Bovril bow bowdlerisation Bowdlerism
  bowdlerization bowel bowels bower Bowery Bowiea bowing bowknot bowlder bowleg bowlful bowline
  bowling bowls bowsprit bowstring bowtie boxcars boxers boxershorts boxful boxing boycott boyhood
  boyishness Boykinia Boyne Bozeman BPH bpi bpm bps Br BR bra brace bracelet bracer braces
  brachiation Brachinus Brachiopoda brachium brachycephalism brachycephaly Brachychiton Brachycome
  brachydactylia brachydactyly Brachystegia Brachyura bracing bracket brackishness bract bracteole
  bractlet brad bradawl bradycardia Bradypodidae Bradypus brae brag Braga Brage braggadocio bragging
  Bragi Brahmana Brahmi braid braiding brail braille brain braincase brainchild brainpan brainpower
  brainstem brainstorm brainstorming brainwashing brainwave braising brakes Brama Bramidae branchia
  branching Branchiobdella Branchiobdellidae Branchiopoda Branchiostegidae Branchiostomidae
  Branchiura branchlet brand Brandenburg branding brandish Branta Brasenia brashness brasier Brasil
  Brasilia Brasov brass brassard brasserie Brassia Brassica Brassicaceae brassie brassiere
  Bratislava brattice Brattleboro Braunschweig bravado braveness bravery bravura brawl brawn
  brawniness bray brazenness brazier brazil Brazil Brazzaville breach breadboard breadcrumb
  breadline breadth break breakability breakable breakableness breakage breakaway breakdown breakers
  breaking breakout breakthrough breakup breakwater breast breastbone breastpin breastplate
  breaststroke breastwork breath breathalyser breathalyzer breather breathing breathlessness breccia
  breech breechblock breechcloth breechclout breeches breechloader breed breeding breeze breeziness
  bregma Breiz Bremen Bremerhaven Bren Brescia Breslau Brest Bretagne breve brevet breviary
  Brevibloc Brevicipitidae brevity Brevoortia brewery brewing brewpub briarroot briarwood bribe
  bribery brickbat Brickellia brickfield brickkiln bricklaying brickwork brickyard bricole bridal
  bridge bridgehead Bridgeport Bridgetown bridgework bridle bridoon brief briefing briefness briefs
  brierpatch brierwood brigandine brightness Brighton Brigit Brihaspati brilliance brilliancy
  brilliantine brim brimstone Brindisi bringing brininess brink brinkmanship brio Brioschi briquet
  briquette Bris brisance Brisbane briskness Briss bristle bristliness Bristol Britain britches
  Brith Briticism Britishism Brittanic Brittany brittleness Brno broach broadax broadaxe broadcast
  broadcasting broadcloth broadening broadloom broadness broadsheet broadside broadsword Broadway
  Brobdingnag brocade Brocadopa brochette brochure brogan brogue broil broiling brokenheartedness
  brolly Bromberg Bromelia Bromeliaceae bromeosin bromide bromine bromoform Bromus bronchiole
  bronchiolitis bronchitis bronchodilator bronchopneumonia bronchoscope bronchospasm bronchus Bronx
  bronze brooch brood brooder brooding Brooklyn broomstick Brosmius brothel Brotulidae brouhaha
  Broussonetia brow brown browning brownness brownout brownstone Brownsville browse browsing
  Brucella brucellosis Bruchidae Bruchus brucine Bruckenthalia Bruges Brugmansia bruise Brumaire
  Brummagem Brunanburh Brunei Brunfelsia Brunhild Brunn Brunnhilde Brunswick brunt Brusa brush
  brushing brushup brushwood brushwork brusqueness Brussels brutalisation brutality brutalization
  Bruxelles bruxism Brya Bryaceae Bryales Brynhild Bryophyta bryophyte Bryopsida Bryozoa Brythonic
  Bryum BS BSArch BSE BTU Bubalus bubble bubbler bubbliness bubo Bubo Bubulcus buccaneering
  Buccinidae Bucconidae buccula Bucephala Buceros Bucerotidae Bucharest Bucharesti Buchenwald
  Buchloe bucketful buckle buckler buckleya buckminsterfullerene buckram bucksaw buckshot buckskins
  bucktooth buckyball Bucuresti bud Budapest budding Budorcas Buffalo buffer Bufferin buffeting
  buffoonery Bufonidae bugaboo Buganda bugbear buggery bugginess bugology buhl build building
  buildup Bujumbura Bulawayo bulb bulbil bulblet Bulgaria bulge bulginess bulimarexia bulimia bulk
  bulkhead bulkiness bulla bullethead bulletin bullfight bullfighting bullheadedness bullhorn
  bullnose bullpen bullring bullshit bullying Bulnesia bulwark Bumelia bumf bummer bump bumph
  bumpiness bumptiousness buna bunce bunch bunco buncombe bundling bunfight bung bungalow Bungarus
  bungee bunghole bungle bunion bunko bunkum buns bunsen bunt buntal Bunyaviridae bunyavirus buoy
  buoyancy Buphthalmum bur Bura Burberry burden burdensomeness bureaucratism buret burette burg
  burgh burglary burgundy Burhinidae Burhinus burial burin burka burl burlap burlesque Burlington
  Burma Burmannia Burmanniaceae Burmeisteria burn burnability burner burning burnish burnoose
  burnous burnouse burnside burnup burp burping burqa burrow bursa Bursa Bursera Burseraceae
  bursitis burst burster burthen Burundi burying busbar busby bushel Bushido bushing businessmen
  buskin busload busman BuSpar buspirone buss bust bustier bustle busyness busywork butacaine
  butadiene butane butanone butat Butazolidin butchering butchery Butea butene Buteo butt butte
  Butte butterfat buttery buttock buttocks button buttonhole buttonhook buttress buttressing butut
  butyl butylene butyrin Buxaceae buxomness Buxus buy buyback Buyi buying buyout buzz buzzer
  buzzword BVD BW BWR Byblos Bydgoszcz bye Byelarus Byelorussia bygone bylaw byname bypass bypath
  byplay byproduct byre byrnie byroad byssus byte byway byword Byzantinism Byzantium c Ca CA Caaba
  cabal cabala Cabala cabalism Cabalism cabana cabaret cabasset cabbala Cabbala cabbalah Cabbalah
  cabby cabdriver caber CABG cabin cabinetmaking cabinetry cabinetwork cable cablegram cabman
  cabochon Cabomba Cabombaceae caboodle cabotage cabstand Cacajao Cacalia Cacatua cachet cachexia
  cachexy Cachi cachinnation Cacicus cackle cacodaemon cacodemon cacodyl cacoethes cacogenesis
  cacogenics cacography cacophony Cactaceae cadaster cadastre cadaver cadaverine Caddoan cadence
  cadency cadenza cadetship Cadiz cadmium Cadmus Cadra caduceus Caeciliadae Caeciliidae caecum
  Caelum caenogenesis Caenolestes Caenolestidae Caesalpinia Caesalpiniaceae Caesalpinioideae
  Caesarea caesarean caesarian Caesarism Caesaropapism caesium caesura cafe cafeteria caff caffein
  caffeine caffeinism caftan cage cagoule cahoot cainogenesis Cairina cairngorm Cairo Caitra Cajanus
  cajolery cakehole cakewalk Cakile Calabria Calais Calamagrostis calamine Calamintha calamity
  Calamus Calan Calandrinia calash calcaneus calcedony calceus calcification calcimine calcination
  calcite calcium calculation calculus Calcutta caldera calean caleche Caledonia calefaction
  calendar calfskin Calgary Cali caliber calibration calibre caliche calico caliculus Calidris
  California californium caliper caliphate Caliphate calisthenics calk calkin call Call Calla
  callathump callback Callicebus calligraphy Callimorpha Callinectes calling Callionymidae calliope
  Calliope Calliophis calliper Calliphora Calliphoridae Callirhoe Callisaurus Callistephus
  callisthenics Callisto Callithricidae Callithrix callithump Callitrichaceae Callitriche Callitris
  Callophis Callorhinus callosectomy callosity callosotomy callousness callowness Calluna callus
  calm calming calmness Calocarpum Calocedrus Calochortus calomel Caloocan Calophyllum Calopogon
  calorie Calorie calorimeter calorimetry Calostomataceae calpac calpack Calpe calque Caltha calumet
  calumniation calumny calvaria calvary Calvary Calvatia calving Calvinism calx Calycanthaceae
  Calycanthus calycle Calycophyllum calyculus Calymmatobacterium Calypso calypter calyptra
  Calystegia calyx cam camail camaraderie camarilla Camassia Cambarus camber cambium Cambodia
  Cambria cambric Cambridge camcorder Camden camelhair Camelidae Camelina Camelot camelpox Camelus
  cameo camera Cameroon Cameroun camise camisole Camlan camlet camo Camorra camouflage camp campaign
  campaigning campana Campania campanile Campanulaceae Campanulales Campeche Campephilus campfire
  campground camphor camping campong Camponotus campsite campstool Camptosorus campus Campyloneurum
  Campylorhynchus camshaft Canaan Canaanitic Canachites Canada canaliculus canalisation canalization
  Cananga Canangium Canara canard Canaries canasta Canavalia canavanine Canberra cancan cancel
  cancellation cancer Cancridae cancroid Cancun candela candelabra candelabrum candida candidacy
  candidature candidiasis candidness candle candlelight Candlemas candlepin candlepins candlepower
  candlesnuffer candlestick candlewick candor candour cane canebrake canella Canellaceae canfield
  canful cangue Canicula canicule Canidae caning Canis canker Cannabidaceae cannabin Cannaceae
  Cannae cannery Cannes cannibalism cannon cannonade cannonball cannula cannulation cannulisation
  cannulization canola canonisation canonization Canopus canopy cant cantata canter Canterbury
  Cantharellus canthus canticle Canticles cantilever cantillation cantle canto canton Canton
  Cantonese cantonment canulation canulisation canulization canvas canvass canvassing canyon
  canyonside caoutchouc cap capability capableness capaciousness capacitance capacitor capacity
  caparison cape Capella capful capillarity capillary capitalisation capitalism capitalization
  capitate capitation capitol Capitol Capitonidae capitulation capitulum Caporetto capote Capoten
  Cappadocia Capparidaceae Capparis Caprella Capreolus Capri capriccio caprice capriciousness
  Capricornis Capricornus Caprifoliaceae Caprimulgidae Caprimulgiformes Caprimulgus capriole
  Caproidae Capromyidae Capros capsaicin Capsella Capsicum Capsidae capsizing capstan capstone
  captaincy captainship caption captivation captivity captopril capture caput Carabidae carabiner
  Caracas Carafate carageen Carangidae Caranx carapace Carapidae Carassius carat caravanning
  caravansary caravanserai carbamate carbamide carbide carbine carbohydrate Carboloy carbomycin
  carbon carbonate carbonation Carbondale Carboniferous carbonisation carbonization carbonyl
  carborundum carboxyl carbuncle carburetor carburettor carcase carcass Carcharhinidae Carcharhinus
  Carcharias Carchariidae Carcharodon carcinogen carcinoid carcinoma carcinosarcoma card Cardamine
  cardboard cardcastle cardhouse cardia Cardiff cardigan Cardiidae cardinalate cardinality
  cardinalship cardiogram cardiograph cardiography cardioid cardiology cardiomegaly cardiomyopathy
  cardiopathy cardiospasm Cardiospermum carditis Cardium Cardizem cardroom cards Carduelinae
  Carduelis Cardura Carduus care careen career careerism carefreeness carefulness carelessness
  caress caressing caret Caretta Carex carfare carful cargo Cariama Cariamidae Caribees Carica
  Caricaceae caricature caries carillon carina Carina caring carioca carjacking Carlina carload
  Carlsbad carminative carmine carnage carnality carnallite Carnegiea carnelian carnival Carnivora
  Carnosaura carnotite carol Carolina Carolinas caroling carom carotene carotenemia carotenoid
  carotin carousal carouse carousel carpal Carpathians carpel carpentry carpet carpeting Carphophis
  Carpinaceae carping Carpinus Carpobrotus Carpocapsa Carpodacus carpophore carport carpospore
  carpus carrageen carrageenan carrageenin carragheen carrefour carrel carrell carriageway carrion
  carrousel carry carrycot cartage Cartagena carte Carthamus cartilage cartilaginification carting
  cartload cartography cartonful cartoon cartouch cartouche cartridge cartroad Carum caruncle
  caruncula carvedilol carving Carya caryatid Caryocar Caryocaraceae Caryophyllaceae Caryophyllales
  Caryophyllidae caryopsis Caryota Casablanca casbah cascabel Cascades cascara case casebook caseful
  casein casement casern casework cashmere Cashmere casing casino caskful Casmerodius caspase Casper
  casque casquet casquetel Cassia cassino Cassiope Cassiopeia cassiterite cassock Castanea castanets
  Castanopsis Castanospermum castigation Castile Castilian Castilla Castilleia Castilleja casting
  castle castling Castor Castoridae Castoroides castration Castries Castroism casualness Casuaridae
  Casuariiformes Casuarinaceae Casuarinales Casuarius casuistry catabiosis catabolism Catacala
  catachresis cataclysm catacomb catafalque Cataflam catalase catalectic catalepsy catalexis catalog
  catalogue Catalonia catalysis catalyst catamenia cataphasia cataphatism cataphoresis cataphract
  cataphyll cataplasia cataplasm Catapres catapult catarrh Catasetum catastrophe catatonia catcall
  catch catching catchment catchphrase catchword catechesis catechin catechism categorem categoreme
  categorisation categorization category catena catenary catering caterwaul Catha Catharacta
  Catharanthus Catharism catharsis Cathartes cathartic Cathartidae Cathay cathedra cathedral
  catheter catheterisation catheterization cathexis cathode Catholicism catholicity Catholicity
  catholicon cathouse cation catkin catling catnap catoptrics Catoptrophorus Catostomidae Catostomus
  Catskills cattie cattiness catty catwalk Caucasia Caucasus caucus cauda Caudata caudex caul caulk
  caulking Caulophyllum causa causalgia causality causation cause causerie causeway causing caustic
  cauterant cauterisation cauterization cautery caution cautiousness cavalcade cave caveat cavern
  cavetto Cavia Caviidae cavil cavity cavum caw cay CBC CBR cc cd Cd cDNA Ce cease ceaselessness
  Cebidae Cebu Cebuano Cebuella Cebus Cecidomyidae cecity Cecropia Cecropiaceae cecum cedarwood cedi
  cedilla ceding Cedrela Cedrus cefadroxil Cefobid cefoperazone cefotaxime ceftazidime Ceftin
  ceftriaxone cefuroxime Ceiba ceilidh ceiling Celastraceae Celastrus Celebes celebration Celebrex
  celecoxib celerity celesta celestite celibacy celiocentesis celioma celioscopy cell cellar
  cellarage cellaret cellblock cello cellophane cellphone cellularity cellulite cellulitis celluloid
  cellulose cellulosic celom celoma Celosia Celtic Celtis cembalo cement cementite cementum cemetery
  Cenchrus cenogenesis cenotaph Cenozoic censoring censorship censure census cental centare centas
  centaur Centaur Centaurea Centaurium Centaurus centavo centenary centennial center centerboard
  centerfield centerfold centering centerline centerpiece centesimo centesis centile centiliter
  centilitre centimeter centimetre centimo centner central centralisation centralism centrality
  centralization Centranthus Centrarchidae Centre centreboard centrefold centrepiece centrex
  centrifugation centrifuge centriole Centriscidae centrism Centrocercus centroid Centrolobium
  centromere Centropomidae Centropomus Centropristis Centropus Centrosema centrosome Centrospermae
  centrum Centunculus century cephalalgia Cephalanthera Cephalaspida cephalexin cephalhematoma
  cephalitis Cephalobidae Cephalochordata cephaloglycin cephalohematoma cephalometry Cephalopoda
  Cephalopterus cephaloridine cephalosporin Cephalotaceae Cephalotaxaceae Cephalotaxus cephalothin
  Cephalotus Cepheus Cepphus CER Cerambycidae ceramic ceramics Cerapteryx ceras Cerastium cerate
  ceratin Ceratitis Ceratodontidae Ceratonia Ceratopetalum Ceratophyllaceae Ceratophyllum
  Ceratopogon Ceratopogonidae Ceratopsia Ceratopsidae Ceratopteris Ceratostomataceae Ceratostomella
  Ceratotherium Cerberus Cercidiphyllaceae Cercidiphyllum Cercidium Cercis Cercocebus Cercopidae
  Cercopithecidae Cercopithecus Cercospora Cercosporella cere cerebellum cerebration
  cerebromeningitis cerebrum cerecloth cerement ceremonial ceremoniousness ceremony Ceres ceresin
  Cereus cerise cerium cerivastatin Ceroxylon cert certainty Certhia Certhiidae certificate
  certification certiorari certitude cerulean cerumen ceruse cerussite cervicitis Cervidae cervix
  Cervus Ceryle cesarean cesarian cesium cessation cession Cestida Cestidae Cestoda Cestrum Cestum
  Cetacea Ceterach Cetonia Cetoniidae Cetorhinidae Cetorhinus Cetraria cetrimide Cetus Ceylon
  Ceylonite Cf CFC CFTR cgs Chabad chabasite chabazite chad chadar chaddar Chadic chador Chaenomeles
  Chaenopsis Chaeronea chaeta Chaetodipterus Chaetodontidae Chaetognatha chafe chaff chafing Chaga
  Chagatai Chagga chagrin Chahta chain chains chair chairlift chairmanship Chait chalaza chalazion
  chalcanthite Chalcedon chalcedony Chalcidae Chalcididae Chalcis chalcocite chalcopyrite
  Chalcostigma Chaldaea Chaldea chaldron chalet chalk chalkboard chalkpit chalkstone challenge
  challis Chalons chalybite Chamaea Chamaecrista Chamaecyparis Chamaecytisus Chamaedaphne Chamaeleo
  Chamaeleon Chamaeleonidae Chamaeleontidae Chamaemelum chamber chambray Chameleon chamfer chamfron
  chammy chamosite Champagne champaign Champaign champerty championship chance chancel chancellery
  chancellorship Chancellorsville chancery chancre chancroid chandelier chandelle Chandi chandlery
  chanfron Changan change changeability changeableness changefulness changelessness changeover
  Changtzu channel channelisation channelization channels Channidae Channukah Channukkah chanoyu
  chant chantarelle chanter chanterelle chantey chanting chanty Chanukah Chanukkah chaos Chaos
  chaparral chapeau chapel chapiter chaplaincy chaplainship chaplet chapterhouse Chapultepec Chara
  Characeae Characidae Characinidae character characterisation characteristic characterization
  charade charades Charadrii Charadriidae Charadriiformes Charadrius Charales charcoal charcuterie
  charge Charina chariness Charioteer charisma charitableness charivari charlatanism Charleroi
  Charleston Charlestown Charlotte Charlottetown charm charnel Charophyceae Charronia chart charter
  charterhouse Chartism Chartres chartreuse Charybdis chase Chasidism chasm chasse Chassidism
  chassis chasteness chastening chastisement chastity chasuble chateau Chateura Chattanooga chattel
  chatter chattering chauffeur chauffeuse Chauna chauvinism chaw cheapness cheating Chechenia
  Chechnya checkbook checkerboard checkers checklist checkmate checkout checkpoint checkrein
  checkroom checksum checkup Cheddar cheek cheekbone cheekiness cheekpiece cheep cheer cheerfulness
  cheering cheerio cheerlessness cheesecloth Cheilanthes cheilitis cheiloschisis cheilosis
  Cheiranthus chelate chelation chelicera Chelicerata Chelidonium Chelifer cheloid Chelone
  Chelonethida Chelonia Chelonidae Cheloniidae Chelyabinsk Chelydra Chelydridae Chemakuan Chemakum
  chemical chemiluminescence chemise chemisorption chemistry Chemnitz chemoimmunology chemoreceptor
  chemosis chemosorption chemosurgery chemosynthesis chemotaxis chemotherapy Chemulpo Chen chenille
  Chennai Chenopodiaceae Chenopodiales Chenopodium chequebook chequer Cherbourg Cherepovets
  Chermidae Chernobyl cheroot chert chessboard chessman Chester chesterfield chetrum Cheviots
  chevron chew chewing Cheyenne chi chiaroscuro chiasm chiasma chiasmus chic Chicago chicane
  chicanery chicha Chickamauga chickenpox chickenshit chicle chicness chiding chieftaincy
  chieftainship chiffon chiffonier chignon Chihuahua chilblain chilblains childbearing childbed
  childbirth childcare childhood childishness childlessness Chile chiliad chiliasm chill chiller
  chilliness chilling Chiloe Chilomastix Chilomeniscus Chilomycterus Chilopoda Chilopsis Chimaera
  Chimaeridae Chimaphila Chimborazo chime chimera Chimera chimney chimneypiece chimneypot
  chimneystack Chimonanthus ChiMwini chin Chin china China chinaware chincapin chinchilla
  Chinchillidae Chingpo chinkapin chino chinoiserie Chinookan chintz Chiococca Chionanthus Chios
  chip chipboard Chippewaian Chippewyan chipping chiralgia Chirocephalus chirography chirology
  chiromancy Chiron Chironomidae Chironomus chiropody chiropractic Chiroptera chirp chirpiness
  chirrup chisel Chishona Chisinau Chislev chitchat chitin Chittagong chivalry chivaree Chiwere
  Chlamydera chlamydia Chlamydiaceae Chlamydomonadaceae Chlamydomonas Chlamydosaurus chlamydospore
  Chlamyphorus chlamys chloasma chlorambucil chloramine chloramphenicol Chloranthaceae Chloranthus
  chlorate chlordiazepoxide chlorella chlorenchyma chlorhexidine chloride chlorination chlorine
  chlorinity Chloris chlorite chloroacetophenone chlorobenzene chlorobenzylidenemalononitrile
  Chlorococcales Chlorococcum chlorofluorocarbon chloroform chlorofucin Chloromycetin Chlorophis
  Chlorophoneus Chlorophthalmidae Chlorophyceae chlorophyl chlorophyll Chlorophyta chlorophyte
  chloropicrin chloroplast chloroprene chloroquine chlorosis chlorothiazide Chloroxylon
  chlorpromazine chlorpyrifos chlortetracycline chlorthalidone Chlorura choanocyte chock
  Choeronycteris choice choiceness choke chokedamp chokehold chokepoint chokey choking choky
  cholangiography cholangitis cholecystectomy cholecystitis cholelithiasis cholelithotomy cholera
  cholestasis cholinesterase Choloepus chomp chomping chon Chondrichthyes chondrin chondriosome
  chondrite chondrodystrophy chondroma chondrosarcoma chondrule Chondrus Chongqing chophouse chopine
  choppiness chopstick choral chorale chord chordamesoderm Chordata Chordeiles chorditis
  chordomesoderm chordophone Chordospartium chore chorea choreography chorioallantois
  choriomeningitis chorion chorioretinitis Choriotis Chorizagrotis Chorizema choroid chortle Chosen
  Chou Chow chrestomathy chrism chrisom Christchurch Christendom christening Christiania
  Christianisation Christianity Christianization Christmas Christmastide Christmastime Christology
  chroma chromaesthesia chromate chromaticity chromatid chromatin chromatism chromatogram
  chromatography chrome chromesthesia chromite chromium chromoblastomycosis chromogen
  chromolithography chromophore chromoplast chromosome chromosphere chronicle chronograph chronology
  chronometer Chronoperates chronoscope Chrysaora chrysarobin Chrysemys Chrysobalanus chrysoberyl
  Chrysochloridae Chrysochloris Chrysolepis chrysolite Chrysolophus Chrysomelidae Chrysophrys
  Chrysophyceae Chrysophyllum Chrysophyta Chrysopidae chrysoprase Chrysopsis Chrysosplenium
  Chrysothamnus chrysotherapy chrysotile chubbiness chuckhole chuckle chuddar chug chukka chukker
  chumminess Chungking chunk chunking chunnel churchyard churidars chute chutzpa chutzpah chyloderma
  chylomicron chymosin Chytridiaceae Chytridiales Chytridiomycetes Ci Cialis ciao Cibotium
  Cicadellidae Cicadidae cicatrice cicatrix Cicer cicero Cichlidae Cichorium Cicindelidae Ciconia
  Ciconiidae Ciconiiformes Cicuta cigar cigaret cigarette cigarillo Ciliata ciliate Cilioflagellata
  Ciliophora ciliophoran cilium cimetidine Cimex Cimicidae Cimicifuga cinch cinchonine Cincinnati
  Cinclidae Cinclus cincture cinder cinema cinematography cinerarium cingulum cinnamene Cinnamomum
  cinque cipher Cipro ciprofloxacin CIRA Circaea Circaetus Circinus circle circlet circuit circuitry
  circular circularisation circularity circularization circulation circumcision Circumcision
  circumduction circumference circumflex circumlocution circumnavigation circumscription
  circumspection circumstance circumstances circumvention circumvolution Circus cirque cirrhosis
  cirrhus Cirripedia cirrocumulus cirrostratus cirrus Cirsium Cistaceae cisterna Cistothorus cistron
  Cistus citadel citation cite Citellus Citharichthys cither cithern citizenry citizenship
  Citlaltepetl citole citrate citrine Citroncirus citronwood citrulline Citrullus cittern city
  cityscape civics civies civilisation civility civilization civvies CJD cl Cl clack cladding clade
  cladistics cladode cladogram Cladonia Cladoniaceae cladophyll Cladorhyncus Cladrastis Claforan
  claim clairvoyance Clamatores clamber clamminess clamor clamoring clamour clamouring clamp
  clampdown clan clang clanger clangor clangoring clangour Clangula clank clannishness clap
  clapboard clapperboard clappers clapping claptrap claque clarification clarinet clarion clarity
  Clarksburg claro clash clasp class classical classicalism classicism classics classification
  classified classroom classwork clast Clathraceae Clathrus clatter claudication clause
  claustrophobia claustrum Clavariaceae Claviceps clavichord Clavicipitaceae clavicle clavier clavus
  claw clawback clawfoot clawhammer claxon clay claymore claystone Claytonia clayware clean cleaners
  cleaning cleanliness cleanness cleanser cleansing clear clearance clearcutness clearing clearness
  clearstory clearway cleat cleats cleavage cleaver clef cleft Cleistes cleistocarp cleistogamy
  cleistothecium clemency clench Cleome clepsydra clerestory clergy clericalism Cleridae clerihew
  clerking clerkship Clethra Clethraceae Clethrionomys cleverness clevis clew clews CLI cliche
  Clichy click clientage cliff cliffhanger Cliftonia climacteric climate climatology climax climb
  climbing clime clinch clincher clingfilm Clinidae clink clinker clinocephalism clinocephaly
  clinodactyly clinometer Clinopodium Clinoril Clio Clioquinol clip clipboard clipping clique
  cliquishness clit Clitocybe Clitoria clitoridectomy clitoris cloaca cloak cloakroom clobber cloche
  clock clocking clockwork clodhopper clofibrate clog cloisonne cloister Clomid clomiphene
  clomipramine clon clonidine cloning clonus clop clopping Clorox close closedown closeness closeout
  closet closeup closing clostridia clostridium closure clot cloth clothes clothesbrush clothesline
  clothespin clothespress clothing Clotho clotting cloture cloud cloudburst cloudiness clouding
  cloudlessness clout cloverleaf clowder clowning clozapine Clozaril clubbing clubfoot clubhead
  clubhouse clubroom cluck clucking clue clump clumping clumsiness clunch clunk clunking Clupea
  Clupeidae Clusiaceae cluster clustering clutch clutches clutter clypeus clyster Clytemnestra cm Cm
  CMB CMBR CMV Cnemidophorus Cnicus Cnidaria Cnidoscolus Cnidosporidia Cnossos Cnossus CNPZ CNS Co
  coaching coaction coagulant coagulase coagulation coagulator coagulum Coahuila coal coalescence
  coalescency coalface coalfield coalpit coaming coarctation coarseness coast coastland coastline
  coat coatdress coatee coating coatrack coatroom coattail coax coaxing cobalt cobaltite cobble
  cobblers cobblestone cobbling Cobitidae COBOL cobweb cocain cocaine cocarboxylase cocci Coccidae
  Coccidia coccidioidomycosis coccidiomycosis coccidiosis coccidium Coccinellidae coccobacillus
  Coccoidea Coccothraustes Cocculus coccus coccyx Coccyzus cochlea Cochlearia Cochlearius cock
  cockade Cockaigne cockatrice cockcrow cockfight cockfighting cockhorse cockiness cockloft cockney
  cockpit cocksureness cockup cocoanut cocoon cocooning Cocos cocoswood Cocus cocuswood coda
  Codariocalyx codeine codex Codiaeum codicil codification coding codon codpiece codswallop
  coeducation coefficient Coelenterata coelenteron Coeloglossum coelom coelostat coenzyme coercion
  Coereba Coerebidae coexistence coextension cofactor Coffea coffeehouse cofferdam cogency
  cogitation cognation cognisance cognition cognizance cognomen cogwheel cohabitation coherence
  coherency cohesion cohesiveness cohort coif coiffure coign coigne coil coincidence coir coition
  coitus coke col Cola colander Colaptes Colchicaceae colchicine Colchicum Colchis cold coldcream
  coldheartedness coldness Coleonyx Coleoptera colic Colima Colinus coliphage coliseum colitis
  collaboration collaborationism collage collagen collagenase collapse collar collarbone collect
  collectable collectible collecting collection collectivisation collectivism collectivization
  Collembola collet collider colliery colligation collimation collimator Collinsia Collinsonia
  collision Collocalia collocation collodion colloid colloquialism colloquium colloquy collotype
  collusion collyrium collywobbles Colocasia cologne Cologne Colombia Colombo colon Colon
  colonialism colonic colonisation colonization colonnade colonoscope colonoscopy colony Colony
  colophon colophony color coloration colorcast colorimeter colorimetry colorlessness colors
  Colossae Colosseum Colossians colostomy colour colouration colourcast colourlessness colours
  colpitis colpocele colpocystitis colpocystocele colpoxerosis Colt coltan colter Coluber Colubridae
  Colubrina Columba columbarium columbary Columbidae Columbiformes columbite columbium columella
  column columniation Colutea Colymbiformes coma Comandra comatoseness Comatula Comatulidae comb
  combat combativeness combination combing combining Combretaceae combustibility combustible
  combustibleness combustion comeback comedo comedown comedy comeliness comet comeupance comeuppance
  comfort comfortableness comicality coming COMINT comity commandership commandery commandment
  Commelinaceae Commelinales Commelinidae commemoration commemorative commencement commendation
  commensal commensalism commensurateness comment commentary commerce commercial commercialisation
  commercialism commercialization commination Commiphora commiseration commissary commissioning
  commissure commitment committal committedness commixture commode commodiousness commodity common
  commonage commonness commonplace commonplaceness commons commonweal commotion communalism commune
  communicating communication communications communicativeness Communion communique communisation
  communism communization commutability commutation commutator commute commuting Comoros comp
  compaction compactness companionability companionableness companionship companionway comparability
  comparative compare comparing comparison compartment compartmentalisation compartmentalization
  compass compassion compassionateness compatibility compendium compensation competence competency
  competition competitiveness compilation compiling complacence complacency complaint complaisance
  complementarity complementary complementation completeness completion complex complexion
  complexity complexness compliance compliancy complicatedness complication complicity compliment
  compliments complin compline component comportment composing Compositae compositeness composition
  compost composure compound compounding comprehensibility comprehension comprehensive
  comprehensiveness compress compressibility compressing compression compressor compromise Comptonia
  comptrollership compulsion compulsiveness compulsivity compunction computation computerization
  computing comradeliness comradery comradeship Comstockery Comtism Conakry concatenation
  concaveness concavity concealing concealment conceding conceit conceitedness conceivability
  conceivableness concentration concentricity Concepcion concept conception conceptualisation
  conceptualism conceptuality conceptualization concern concert concertina concerto concession
  concha conchology conciliation conciseness concision conclave conclusion conclusiveness
  concomitance concomitant concord Concord concordance concordat concourse concrete concreteness
  concretion concretism concubinage concupiscence concurrence concurrency concussion condemnation
  condensation condenser condensing condescendingness condescension condition conditionality
  conditioning conditions condo condolence condom condominium condonation conductance conducting
  conduction conductivity conduit condyle condylion Condylura cone Conepatus confab confabulation
  confectionary Confederacy conferment conferral conferva confession confessional confetti
  confidence confidentiality configuration configurationism confinement confines confirmation
  confiscation conflagration conflict confluence conflux conformance conformation conformism
  conformity confrontation Confucianism confusedness confusion confutation conga conge congealment
  congelation congenator congener congeneric congeniality congenialness congeries congestion congius
  conglobation conglomeration conglutination congratulation congratulations congregating
  congregation Congregationalism congress Congress Congridae congruence congruity congruousness
  conic conidiophore conidiospore conidium Coniferales Coniferophyta Coniferophytina Coniferopsida
  Conilurus conima Coniogramme Conium conjecture conjugate conjugation conjunction conjunctiva
  conjunctive conjunctivitis conjuncture conjuration conjuring conjury conk conker Connaraceae
  Connarus connectedness connecter connection connective connectivity connector connexion conniption
  connivance Connochaetes connoisseurship connotation Conocarpus Conoclinium Conodonta
  Conodontophorida conoid Conopodium Conospermum conquering conquest Conradina consanguinity
  conscience conscientiousness consciousness conscription consecration consensus consent consequence
  conservation conservatism conservativism conservatoire considerateness consideration consignment
  consistence consistency consistory consolation console Consolida consolidation consonance
  consonant conspecific conspectus conspicuousness conspiracy constancy constantan Constantina
  Constantinople constatation constellation consternation constipation constituency constitution
  constitutional constitutionalism constraint constriction construal construct construction
  constructiveness constructivism consubstantiation consuetude consuetudinal consuetudinary
  consulate consulship consultancy consultation consumerism consummation consumption contact
  contagion containerful containment contaminant contamination contemplation contemplativeness
  contemporaneity contemporaneousness contempt contemptibility contemptuousness content
  contentedness contention contentiousness contentment contents contest contestation context
  contextualism contiguity contiguousness continence continency continent Continent contingence
  contingency continuance continuant continuation continuative continuity continuo continuousness
  continuum conto Contopus contortion contour contraband contrabass contrabassoon contraception
  contraceptive contract contractility contracting contraction contracture contradance contradiction
  contradictoriness contradictory contradistinction contrafagotto contrail contraindication
  contraption contrariety contrariness contrary contrast contravention contredanse contretemps
  contribution contriteness contrition contrivance control controllership controversy contumacy
  contumely contusion conundrum conurbation Conuropsis convalescence Convallaria Convallariaceae
  convection convector convenience convening convent conventicle convention conventionalisation
  conventionalism conventionality conventionalization convergence convergency converging conversance
  conversancy conversation converse conversion converter convertibility convertor convexity
  convexness conveyance conveyancing conveying conviction convincingness conviviality convocation
  convolution Convolvulaceae convoy convulsion Conyza coo cookbook cooker cookery cookfire cookhouse
  cooking cookstove cookware cool coolant cooling coolness coonskin coop cooperation cooperativeness
  Cooperstown coordinate coordination copaiba copal copaline copalite cope copeck Copehan Copenhagen
  Copepoda Copernicia copestone copier coping copiousness copolymer copout copperplate copperware
  coppice Coprinaceae Coprinus coprolalia coprolite coprolith coprophagia coprophagy copse Coptic
  Coptis copula copulation copulative copy copybook copyhold copyholder copying copyright coquetry
  Cora Coracias Coraciidae Coraciiformes Coragyps Corallorhiza corbel corbiestep Corchorus cord
  cordage Cordaitaceae Cordaitales Cordaites Cordarone Cordia cordiality cordierite cordite corditis
  cordoba cordon cordovan cords corduroy corduroys cordwood Cordylidae Cordyline Cordylus core
  coreference Coregonidae Coregonus Coreidae corer Corgard Coriandrum Coricidin Corinth corium
  Corixa Corixidae cork Cork corkage corkboard corkscrew corm Cornaceae corncob cornea cornelian
  corner cornerstone cornet corneum cornfield cornflour cornhusk cornhusking cornice cornsilk
  cornsmut cornstalk cornstarch cornu cornucopia Cornus Cornwall Corokia corolla corollary corona
  coronach coronal coronary coronation coronet coronion Coropuna corporality corporatism
  corporeality corposant corpse corpulence corpulency corpuscle corral corrasion correction
  correctitude corrective correctness Corregidor correlate correlation correlative correlativity
  correspondence corrida corridor corrie corrigenda corrigendum corroboration Corrodentia corroding
  corrosion corrosive corrugation corruptibility corruption corruptness corsage Corse corselet
  corset Corsica corslet Cortaderia cortege cortex Corticium cortina Cortinariaceae Cortinarius
  corundom corundum coruscation corvee Corvidae Corvus Coryanthes Corydalidae Corydalis Corydalus
  Corylaceae Corylopsis Corylus corymb Corynebacteriaceae corynebacterium Corypha Coryphaenidae
  coryza cosec cosecant cosh cosine cosiness cosmetic cosmetology cosmid Cosmocampus cosmogeny
  cosmogony cosmography cosmolatry cosmology cosmotron coss cost costa costalgia costia costiasis
  costing costliness costochondritis costs costume cosy cot Cotacachi cotan cotangent cote coterie
  cothromboplastin cotilion cotillion Cotingidae Cotinus Cotonou Cotopaxi Cotswolds cottage Cottidae
  cottonseed Cottus Cotula Coturnix cotyledon couch couchette cough coughing coulisse coulomb
  coulter Coumadin coumarone Coumarouna councillorship councilorship counseling counselling
  counsellorship counselorship count countdown countenance counteraction counterargument
  counterattack counterattraction counterbalance counterblast counterblow counterbombardment
  counterbore countercharge countercheck counterclaim countercoup counterculture countercurrent
  counterdemonstration counterespionage counterexample counterfactuality counterfeit counterfire
  counterfoil counterglow counterinsurgency counterintelligence counterirritant countermand
  countermarch countermeasure countermine countermove counteroffensive counteroffer counterpane
  counterpart counterplan counterplay counterplea counterplot counterpoint counterpoise
  counterpoison counterproposal counterpunch counterreformation counterrevolution countershot
  countersign countersignature countersink counterstain countersubversion countersuit
  counterterrorism countertop countertransference counterweight counting countinghouse countlessness
  countryseat countryside county coup couple coupler couplet coupling coupon courage courageousness
  courante course coursework coursing Courtelle courtesy courthouse courting courtliness courtroom
  courtship courtyard couture couvade covalence covalency covariance covariation coven covenant
  Coventry cover coverall covering coverlet covert covertness covetousness covey cowardice
  cowardliness cowbarn cowbell cowcatcher cowhide cowhouse cowl cowlick cowling Cowpens cowpie
  cowpox cowshed cowskin cowtown Cox coxa coxsackievirus coyness cozenage coziness cozy CPI CPR cps
  CPU Cr crabbedness crabbiness crabs Cracidae crack crackdown cracking crackle crackleware
  crackling cracklings Cracow Cracticidae Cracticus cradle cradlesong craftiness craftsmanship crag
  Crambe cramp crampon crampoon cran Crangon Crangonidae Craniata craniology craniometer craniometry
  craniotomy cranium crankcase crankiness crankshaft cranny crap crapette crapper craps crapshoot
  crapulence crash Craspedia crassitude crassness Crassostrea Crassula Crassulaceae Crataegus
  crateful crater Crater Crateva craton cravat cravenness craving craw crawl crawling crawlspace
  Crax crayon craze craziness creak creaking creamery creaminess crease creatin creatine creation
  Creation creationism creativeness creativity Creator creche Crecy cred credence credendum
  credential credentials credenza credibility credibleness credits creditworthiness credo credulity
  credulousness creed creepiness creeping creeps creese cremains cremation crematorium crematory
  Cremona crenation crenature crenel crenelation crenellation crenelle creole Creon creosol creosote
  Crepis crepitation crepuscle crepuscule crescendo crescent Crescentia cresol crest Cretaceous
  Crete cretinism cretonne crevasse crevice crewelwork Crex cribbage Cricetidae Cricetus crick crime
  Crimea criminalisation criminalism criminality criminalization criminalness criminology crimson
  cringle crinion crinkle Crinoidea crinoline crisis crispiness crispness crisscross cristal
  cristobalite criterion crith criticality criticalness criticism critique Crius Crixivan CRO croak
  croaking Croatia Crocethia crochet crocheting crockery crocket Crocodilia Crocodilus Crocodylia
  Crocodylidae Crocodylus crocolite Crocuta croft cromlech cromorne Cronartium Cronus cronyism
  crookedness crooning croquet crore crosier cross Cross crossbar crossbeam crossbench crossbones
  crossbow crossbreed crossbreeding crosscheck crosscurrent crosscut crosse crossfire crosshairs
  crosshatch crosshead crossheading crossjack crossness Crossopterygii crosspiece crossroad
  crossroads crosstalk crosstie crosswalk crossway crosswind crossword crotal Crotalidae Crotalus
  crotaphion Crotaphytus crotch crotchet crotchetiness Crotophaga crottal crottle crouch croup
  croupe crowbar crowd crowding crowing crown Crown crownwork crozier CRP CRT cruciality Cruciferae
  crucifix crucifixion Crucifixion crud crudeness crudity cruelness cruelty cruise crumbliness
  crumhorn crunch crupper crus crusade Crusade crush crusher crushing crust Crustacea crutch crux
  Crux cry cryaesthesia cryesthesia crying cryoanaesthesia cryoanesthesia cryobiology cryocautery
  cryogen cryogenics cryogeny cryolite cryometer cryonics cryopathy cryophobia cryoscope cryostat
  cryosurgery crypt Cryptacanthodes cryptanalysis cryptanalytics cryptobiosis Cryptobranchidae
  Cryptobranchus Cryptocercidae Cryptocercus cryptococcosis Cryptogamia cryptogram Cryptogramma
  Cryptogrammataceae cryptograph cryptography cryptology Cryptomeria cryptomonad Cryptophyceae
  Cryptophyta cryptophyte cryptorchidism cryptorchidy cryptorchism Cryptotermes Cryptotis crystal
  crystallisation crystallite crystallization crystallizing crystallography Cs CST CT ctene
  ctenidium Ctenizidae Ctenocephalides Ctenocephalus Ctenophora Cu Cuba cubby cubbyhole cube
  cubicity cubicle cubism cubit cubitiere cubitus cuboid cuckoldom cuckoldry Cuculidae Cuculiformes
  Cuculus Cucumis cucurbit Cucurbita Cucurbitaceae cudbear cuddle cuddling cuddy cudgel cue cuff
  cufflink cuirass cuisine cuisse cul Culcita culdoscope culdoscopy Culebra Culex Culiacan Culicidae
  cull cullender cullis culm culmination culotte culpability culpableness cultism cultivation cultus
  culverin culvert Cumana cumarone cumbersomeness Cumbria Cuminum cummerbund cumulation cumulonimbus
  cumulus Cunaxa cunctation cuneiform cuneus Cuniculus cunnilinctus cunnilingus cunning Cunoniaceae
  Cuon cupboard cupful cupid Cupid cupidity cupola cupping Cupressaceae Cupressus Cuprimine cuprite
  cupronickel cupule curability curableness Curacao curacy curare curative curatorship curb Curb
  curbing curbside curbstone Curculionidae Curcuma curdling cure curet curettage curette curettement
  curfew Curia curie Curietherapy curing curio curiosa curiosity curiousness Curitiba curium curler
  curlicue curliness curling current currentness curriculum currycomb curse cursive cursor Cursorius
  curtailment curtain curtilage Curtisia curtness curtsey curtsy curvaceousness curvature curvet
  Cusco Cuscuta cushion cushioning Cushitic cusp cuspid cuspidation cussedness custodianship custody
  custom customhouse customs customshouse cutaway cutback cutch cuteness Cuterebra Cuterebridae
  cuticle cuticula cutin cutis cutlas cutlass cutlery cutlet cutoff cutout cutting cutwork Cuzco CVA
  cwm cwt Cyamopsis Cyamus cyan cyanide cyanite cyanobacteria Cyanocitta cyanogen cyanohydrin
  Cyanophyceae Cyanophyta cyanosis cyanuramide Cyathea Cyatheaceae Cybele cyberart cybercafe
  cybercrime cyberculture cybernation cybernetics cyberphobia cybersex cyberspace cyberwar
  Cycadaceae Cycadales Cycadofilicales Cycadophyta Cycadophytina Cycadopsida Cycas Cyclades cycle
  cyclicity cycling Cycliophora cyclobenzaprine cycloid Cycloloma cyclone cyclooxygenase cyclopaedia
  cyclopedia Cyclopes Cyclophorus cyclopia cyclopropane Cyclops Cyclopteridae Cyclopterus cyclorama
  cycloserine cyclosis Cyclosorus Cyclosporeae Cyclostomata cyclostyle cyclothymia cyclotron
  Cycnoches Cydippea Cydippida Cydippidea Cydonia Cygnus cylinder cylindricality cylindricalness
  cyma Cymatiidae cymatium cymbal cyme cymene cymograph Cymric Cymru cymule Cynara cynicism
  Cynipidae Cynips Cynocephalidae Cynocephalus Cynodon Cynodontia Cynoglossidae Cynoglossum Cynomys
  cynophobia Cynopterus Cynoscephalae Cynoscion cynosure Cynthia Cyon Cyperaceae Cyperus cypher
  Cyphomandra Cypraea Cypraeidae Cyprinidae Cypriniformes Cyprinodontidae Cyprinus Cypripedium
  cyproheptadine Cyprus Cyrillic Cyrtomium cyst cysteine cystine cystitis cystocele cystolith
  cystoparalysis Cystophora cystoplegia Cystopteris Cytherea cytidine Cytisus cytoarchitectonics
  cytoarchitecture cytochrome cytogenesis cytogenetics cytogeny cytokine cytokinesis cytokinin cytol
  cytology cytolysin cytolysis cytomegalovirus cytomembrane cytopenia cytophotometer cytophotometry
  cytoplasm cytoplast cytosine cytoskeleton cytosmear cytosol cytostome cytotoxicity cytotoxin
  Czechoslovakia Czestochowa d dab Daba Daboecia Dacca Dacelo dacha Dachau dacite Dacninae dacoity
  Dacron Dacrycarpus Dacrydium Dacrymyces Dacrymycetaceae dacryocyst dacryocystitis dacryon dactyl
  Dactylis Dactyloctenium dactylomegaly Dactylopiidae Dactylopius Dactylopteridae Dactylopterus
  Dactylorhiza Dactyloscopidae dadaism dado Daedal Daedalus daemon Daffo Dafla daftness dag Dagan
  Dagda Dagestani dagger daggerboard Dagon daguerreotype dah Dahna Dahomey Dail daily daimon
  daintiness Dairen dairy dairying dais daishiki Dakar dakoity dal dalasi Dalbergia dale Dalea
  daleth Dalian Dallas dalliance Dalmane Dalmatia Daltonism dam Dama damage damages Damaliscus damar
  damascene Damascus damask Damgalnunna daminozide Damkina dammar damn damnation damourite damp
  dampener dampening damper dampness Dana Danaea Danaidae Danaus dancing dander dandruff dandyism
  Dangaleat dangerousness Dangla dangling Danish dankness Danmark Danu Danzig Daoism Daphne
  dapperness dapple Dapsang dapsone daraf Dard Dardanus Dardic dare daredevilry daredeviltry Darfur
  Dari Daricon daring dark darkening darkness darkroom Darlingtonia Darmera darmstadtium darn
  darning Darsana dart dartboard Dartmouth darts Darvon Darwinism dash dashboard dashiki
  dastardliness Dasyatidae Dasyatis dasymeter Dasypodidae Dasyprocta Dasyproctidae Dasypus
  Dasyuridae Dasyurus DAT data database dateline dating dative Datril datum Datura daub Daubentonia
  Daubentoniidae daubing Daucus Daugavpils dauntlessness Davalliaceae davenport Davenport Daviesia
  davit dawah dawdling dawn dawning Dawson day daybed daybook daybreak daycare daydream daydreaming
  daylight Daypro days dayspring daystar daytime Dayton daze dazzle dB Db DBA DBMS DC DD ddC DDC ddI
  DDI DDS DDT DE deactivation deadbolt deadening deadlight deadline deadliness deadlock deadness
  deadwood deafness deal dealignment dealing dealings deamination deaminization deanery deanship
  dearness dearth death Death deathbed deathblow deathrate deathtrap debacle debarkation debarment
  debasement debate debauch debauchery debenture debilitation debility debit debridement debriefing
  debris debt debugger debunking debut dec Dec decade decadence decadency decagon decagram
  decahedron decal decalcification decalcomania decalescence decaliter decalitre Decalogue decameter
  decametre decampment decantation decapitation Decapoda Decapterus decarboxylase decarboxylation
  decasyllable decathlon decay decease deceit deceitfulness deceleration December decency decennary
  decennium decentalisation decentralisation decentralization deception deceptiveness decibel
  deciding decidua decigram decile deciliter decilitre decimal decimalisation decimalization
  decimation decimeter decimetre decipherment decision decisiveness decker deckle declamation
  declaration declarative declassification declension declination decline declinometer declivity
  Declomycin deco decoagulant decoction decoding decolletage decolonisation decolonization
  decomposition decompressing decompression decongestant deconstruction deconstructionism
  deconstructivism decontamination decor decoration decorativeness decorousness decortication
  decorum decoupage decrease decree decrement decrepitation decrepitude decrescendo
  decriminalisation decriminalization decryption decubitus Decumaria decussation DEd dedication
  dedifferentiation deduction deed deeds deepening Deepfreeze deepness deerskin deerstalker
  deerstalking defacement defamation default defeat defeatism defecation defect defection
  defectiveness defencelessness defenestration defenselessness defensibility defensive defensiveness
  deference deferment deferral defervescence defiance defibrillation defibrillator deficiency
  deficit defilade defile defilement defining definiteness definition deflagration deflation
  deflator deflection deflector deflexion defloration defoliant defoliation deforestation
  deformation deformity defrayal defrayment defroster deftness defunctness defusing degaussing
  degeneracy degeneration deglutition degradation degree degustation dehiscence dehumanisation
  dehumanization dehydration deicer deictic Deimos deism deity deixis dejectedness dejection
  dekagram dekaliter dekalitre dekameter dekametre dekko Delairea delavirdine delay delectability
  delectation delegating deletion delf delft Delhi deli deliberateness deliberation Delichon
  deliciousness delight delimitation delineation delinquency deliquium delirium deliverable
  deliverance delivery dell Delonix Delphi Delphinapterus Delphinidae Delphinus delta deltoid deluge
  delusion demagnetisation demagnetization demagoguery demagogy demand demantoid demarcation
  demarche Dematiaceae Demavend demeanor demeanour dementedness dementia demerit Demerol demesne
  Demeter demineralisation demineralization demise demisemiquaver demister demiurge demo
  demobilisation demobilization democracy democratisation democratization demodulation demodulator
  Demogorgon demographic demography demolishing demolition demonetisation demonetization
  demonisation demonism demonization demonolatry demonstrability demonstration demonstrative
  demonstrativeness demoralisation demoralization Demotic demotion demulcent Demulen demur
  demureness demurrage demurral demurrer demyelination demythologisation demythologization Denali
  denationalisation denationalization denaturant denazification Dendranthema Dendraspis dendrite
  Dendroaspis Dendrocalamus Dendrocolaptes Dendrocolaptidae Dendroctonus Dendroica Dendrolagus
  Dendromecon Deneb Denebola dengue denial denigration denim Denisonia Denmark Dennstaedtia
  Dennstaedtiaceae denominationalism denominator denotation denotatum denouement denouncement
  denseness densification densimeter densitometer densitometry density dental Dentaria denticle
  dentifrice dentin dentine dentistry dentition denture denudation denunciation Denver deodorant
  deodourant deossification deoxyadenosine deoxycytidine deoxyephedrine deoxyguanosine deoxyribose
  deoxythymidine Deparia departure dependability dependableness dependance dependence dependency
  depersonalisation depersonalization depicting depiction depigmentation depilation depilator
  depilatory depletion deployment Depokene depolarisation depolarization depopulation deportation
  deportment deposit depositary deposition depository depot depravation depravity deprecation
  depreciation depredation depressant depression Depression depressor deprivation depth deracination
  derailment derangement derby deregulating deregulation dereliction derision derivation derivative
  deriving derma dermabrasion Dermacentor Dermaptera dermatitis Dermatobia dermatoglyphic
  dermatoglyphics dermatology dermatome dermatomycosis dermatomyositis dermatophytosis
  dermatosclerosis dermatosis Dermestidae dermis Dermochelyidae Dermochelys Dermoptera derogation
  derrick derriere derringer desalination desalinisation desalinization descant descendants
  descensus descent description descriptivism descriptor Descurainia desecration desegregation
  desensitisation desensitization desert desertification desertion deserts deservingness deshabille
  desiccant desiccation desideratum design designation designatum designing desipramine desirability
  desirableness desire desk desktop Desmanthus desmid Desmidiaceae Desmidium Desmodium Desmodontidae
  Desmodus Desmograthus desolation desorption despair despatch desperation despicability
  despicableness despisal despising despite despoilation despoilment Despoina despoliation
  despondence despondency despotism desquamation dessertspoon dessertspoonful dessiatine
  destabilisation destabilization destalinisation destalinization destination destiny destitution
  destructibility destruction destructiveness desuetude desynchronisation desynchronization
  desynchronizing Desyrel detachment detail detailing details detainment detecting detection
  detector detent detente detention detergence detergency detergent deterioration determent
  determinant determinateness determination determinative determiner determinism deterrence
  deterrent detestation dethronement detonation detonator detour detox detoxification detraction
  detribalisation detribalization detriment detrition detritus Detroit detumescence deuce
  deuteranopia deuterium Deuteromycetes Deuteromycota Deuteromycotina deuteron Deuteronomy
  Deutschland Deutschmark devaluation Devanagari devastation developing development Devi deviance
  deviation deviationism device devices devil Devil devilment devilry deviltry deviousness devisal
  devise devising devitalisation devitalization devoir devolution devolvement Devonian Devonshire
  devotedness devotion devotional devoutness dew dewdrop dewlap Dexedrine dexterity dextrality
  dextrin dextrocardia dextroglucose dextrorotation dextrose DFLP dg Dhahran Dhaka Dharma Dhaulagiri
  Dhodhekanisos dhoti DiaBeta diabetes diabolatry diabolism Diacalpa diacetylmorphine diachrony
  diacritic diadem Diadophis diaeresis diaglyph diagnosing diagnosis diagnostics diagonal
  diagonalisation diagonalization diagram diagramming diakinesis dial dialect dialectic dialectics
  dialectology Dialeurodes dialog dialogue dialysis dialyzer diam diamagnet diamagnetism diamante
  diameter diamine diamond Dianthus diapason diapedesis Diapensiaceae Diapensiales diaper diaphone
  diaphoresis diaphoretic diaphragm diaphysis diapir diarchy diarrhea diarrhoea diarthrosis diary
  Diaspididae diaspora Diaspora diastasis diastema diastole diastrophism diathermy diathesis
  diatomite Diatomophyceae diatribe diazepam diazonium diazoxide dibber dibble dibbuk dibrach
  Dibranchia Dibranchiata dibs dibucaine Dicamptodontidae dice Dicentra dicer Diceros dichloride
  dichlorodiphenyltrichloroethane dichloromethane dichotomisation dichotomization dichotomy
  dichroism dichromacy dichromasy dichromate dichromatism dichromatopsia dichromia dickens dickey
  dickie Dicksonia Dicksoniaceae dicky dicloxacillin Dicotyledonae Dicotyledones dicoumarol
  Dicranaceae Dicranales Dicranopteris Dicranum Dicrostonyx Dictamnus Dictaphone dictate dictation
  dictatorship diction dictionary dictostylium dictum Dictyophera Dictyoptera dictyosome dicumarol
  Dicynodontia didacticism didactics didanosine diddley diddly diddlyshit diddlysquat Didelphidae
  Didelphis dideoxycytosine dideoxyinosine die dieback Dieffenbachia dielectric dielectrolysis
  diencephalon dieresis Diervilla diesis diestock diestrum diestrus dietetics diethylmalonylurea
  diethylstilbesterol dieting difference differentia differential differentiation difficultness
  difficulty diffidence difflugia diffraction diffuseness diffuser diffusion diffusor diflunisal dig
  digenesis digest digestibility digestibleness digestion digestive digging diggings digit digitalin
  digitalisation digitalization Digitaria digitisation digitiser digitization digitizer digitoxin
  dignity digoxin digram digraph digression digs dihybrid dihydrostreptomycin dihydroxyphenylalanine
  Dijon Dilantin dilapidation dilatation dilater dilation dilator dilatoriness Dilaudid dildo
  dilemma diligence Dilleniaceae Dilleniidae diltiazem diluent dilutant dilution Dimash
  dimenhydrinate dimension dimensionality dimer Dimetane Dimetapp dimethylglyoxime diminuendo
  diminution diminutive diminutiveness dimity dimmer dimness Dimocarpus dimorphism Dimorphotheca
  dimout dimple din dinar Dindymene dinette ding dinge dinginess dingle dining dink Dinka dinnertime
  dinnerware Dinocerata Dinoflagellata dinoflagellate Dinornis Dinornithidae Dinornithiformes dint
  diocese diode Diodon Diodontidae Diomedeidae Dionaea Dionysia Dionysus diopter dioptre diorama
  diorite Dioscorea Dioscoreaceae Diospyros Diovan dioxide dioxin diphenhydramine diphenylhydantoin
  diphtheria diphthong Diphylla Dipladenia diplegia diplococcus diploid diploidy diploma diplomacy
  diplopia Diplopoda Diplopterygium Diplotaxis diplotene Dipnoi Dipodidae Dipodomys Dipogon dipole
  Dipper Dipsacaceae Dipsacus dipsomania Dipsosaurus dipstick Diptera Dipterocarpaceae Dipteronia
  Dipteryx diptych Dipus Dipylon Dirca direction directionality directive directiveness directivity
  directness directorship directory dirge dirham dirk dirndl dirt dirtiness dirtying Dis disability
  disablement disaccharidase disaccharide disadvantage disaffection disaffirmation disagreeableness
  disagreement disambiguation disambiguator disappearance disappearing disappointment disapprobation
  disapproval disarmament disarming disarrangement disarray disassembly disassociation disaster
  disavowal disbandment disbarment disbelief disbursal disbursement disc discant discard
  disceptation discernability discernment discharge discina discipleship discipline disclaimer
  disclosure disco Discocephali Discoglossidae discography discoloration discolouration
  discombobulation discomfiture discomfort discomposure discomycete Discomycetes disconcertion
  disconcertment disconnect disconnectedness disconnection disconsolateness discontent
  discontentedness discontentment discontinuance discontinuation discontinuity discord discordance
  discotheque discount discounter discouragement discourse discourtesy discovery discredit
  discreetness discrepancy discreteness discretion discrimination discursiveness discus discussion
  disdain disdainfulness disease disembarkation disembarkment disembarrassment disembowelment
  disenchantment disenfranchisement disengagement disentanglement disequilibrium disestablishment
  disesteem disfavor disfavour disfiguration disfigurement disfluency disforestation
  disfranchisement disfunction disgorgement disgrace disgracefulness disgruntlement disguise disgust
  disgustingness dishabille disharmony dishcloth disheartenment dishful dishonesty dishonor
  dishonorableness dishonour dishonourableness dishrag dishtowel dishware dishwashing disillusion
  disillusionment disincentive disinclination disinfectant disinfection disinfestation disinflation
  disinformation disingenuousness disinheritance disintegration disinterest disinterestedness
  disinterment disinvestment disjointedness disjunction disjuncture disk diskette dislike
  dislocation dislodgement dislodgment disloyalty dismantlement dismantling dismay dismemberment
  dismissal dismission dismount Disneyland disobedience disorder disorderliness disorganisation
  disorganization disorientation disowning disownment disparagement disparateness disparity
  dispassion dispassionateness dispatch dispensability dispensableness dispensary dispersal
  dispersion dispiritedness displacement display displeasure disposable disposal disposition
  dispossession dispraise disproof disproportion disputation dispute disqualification disquiet
  disquietude disquisition disregard disrepair disreputability disreputableness disrepute disrespect
  disruption dissatisfaction dissection dissembling dissemination dissension dissent dissertation
  disservice dissidence dissilience dissimilarity dissimilation dissimilitude dissimulation
  dissipation dissociation dissolubility dissoluteness dissolution dissolve dissolvent dissolver
  dissolving dissonance dissuasion dissyllable dissymmetry distaff distance distaste distastefulness
  distemper distension distention distich distillery distillment distinction distinctiveness
  distinctness distomatosis distortion distraction distraint distress distressfulness
  distressingness distribution district distrust distrustfulness disturbance disulfiram disunion
  disunity disuse disyllable dit ditchmoss dither dithering dithyramb ditto ditty diuresis diuretic
  Diuril divagation divarication dive divergence divergency diverseness diversification diversion
  diversity diverticulitis diverticulosis diverticulum divertimento divestiture divide divination
  Divine diving divisibility divisor divorce divorcement divot divulgement divulgence Dixie
  Dixieland dizziness Djakarta Djanet Djibouti djinn djinni djinny dkg dkl dkm dl DLE dm DMD DMus
  DMZ DNA Dneprodzerzhinsk Dnipropetrovsk dobra Dobrich Docetism docility dockage docket docking
  dockside dockyard doctorate doctorspeak doctrine docudrama document documentary documentation
  doddle dodecagon dodecahedron Dodecanese dodge dodging Dodoma Dodonaea doeskin dogfight doggedness
  doggerel doghouse dogleg dogma dogmatism dogshit dogtrot dogwatch doh Doha doily doings dol
  doldrums dolefulness dolichocephalism dolichocephaly Dolichonyx Dolichos Dolichotis Doliolidae
  dollhouse dollop dolly dolman dolmen Dolobid dolomite dolor dolour domain domatium dome
  domestication domesticity domicile domiciliation dominance dominant domination domineeringness
  Dominica Dominicus dominion domino dominoes dominos Dona Donar donation Donatism Donbas Donbass
  Donetsk Donetske dong dongle donjon donkeywork doodad Doodia doodle doohickey doojigger doom
  doomsday Doomsday door doorbell doorcase doorframe doorhandle doorjamb doorknob doorknocker
  doorlock doornail doorplate doorpost doorsill doorstep doorstop doorstopper doorway dooryard dopa
  dopamine Dopastat doppelganger doppelzentner Dorado Doric Doriden Doris dorm dormancy dormer
  Dormition dormitory Doronicum Dorotheanthus dorsiflexion dorsum Dortmund Dorylinae Doryopteris DOS
  dosage dose dosemeter dosimeter dosimetry dossal dossel dosshouse dossier dot dotage dottle Douala
  doubleheader doubler doubles doublespeak doublet doublethink doubleton doubletree doubling doubt
  doubtfulness douche dousing Dove dovecote Dover dovetail dovishness Dovyalis dowdiness dowel
  doweling dower dowery downbeat downcast downdraft downer downfall downgrade downheartedness
  downhill downiness downpour downrightness downshift downside downsizing downslope downspin
  downstage downstroke downswing downtick downtime downtown downturn dowry dowse dowsing doxazosin
  doxepin doxology doxorubicin doxycycline doyley doyly doze dozen dozens DPH DPhil DPRK drab
  drabness Dracaenaceae Dracenaceae drachm drachma Dracocephalum Dracula dracunculiasis
  Dracunculidae Dracunculus drafting draftsmanship drag dragnet Dragon Dragunov drain drainage
  drainboard drainpipe drainplug dram drama Dramamine dramatics dramatisation dramatization
  dramaturgy drape drapery draught draughts Dravidic drawback drawbar drawbridge drawers drawing
  drawknife drawl drawnwork drawshave drawstring dread dreadfulness dreadlock dream dreaminess
  dreaming dreamland dreamworld dreariness dreck dreg dregs Dreissena drenching Drepanididae
  Drepanis Dresden dress dressage dressmaking drey drib dribbling driblet drier drift driftage
  drifting driftwood drilling Drimys drip drippage drippiness dripping drippings dripstone drive
  driveshaft driveway driving Drixoral drizzle Drogheda drogue drollery Dromaeosauridae Dromaius
  drome dronabinol droning droop drop dropkick droplet dropline dropper droppings dropsy Drosera
  Droseraceae Drosophilidae Drosophyllum dross drought drouth drove drowse drowsiness drubbing
  drudgery drug drugget drugging drugstore druidism drum drumbeat drumfire drumhead drumlin drumming
  drumstick drunkenness drupe drupelet drusen druthers dryad Dryadella Dryas drydock dryer drygoods
  Drymarchon Drymoglossum Drynaria dryness Dryopithecus Dryopteridaceae Dryopteris drywall Ds dscDNA
  DSL DTs duad dualism duality dub Dubai dubbing dubiety dubiousness Dublin dubnium Dubrovnik
  Dubuque duchy duckboard ducking duckpin duckpins duct ductileness ductility ductule ductulus
  dudeen dudgeon duds due duel dug Dugongidae dukedom dulciana dulcimer dullness dulse Duluth Duma
  dumbness dumbwaiter dumdum Dumetella dump dumpiness dumping dumps dumpsite Dumuzi dune dung
  dungaree dungeon dunghill dunk Dunkerque Dunkirk duodecimal duodenum duologue duomo dupery duplex
  duplicability duplicate duplication duplicator duplicity dura durability durables Duralumin
  duramen durance Durango duration durative Durazzo Durban durbar duress Durga Durio Durres Dusanbe
  Dushanbe Dusicyon dusk duskiness Dusseldorf dust dustcloth duster dustiness dustmop dustpanful
  dustrag dustup dutifulness duty duvet DVD dwarfishness dwarfism dwelling dwindling Dy dyad dyarchy
  Dyaus dybbuk dye dyeing dyestuff dyewood dying Dyirbal dynamic dynamics dynamism dynamite
  dynamometer Dynapen dynasty dyne dysaphia dysarthria dyscalculia dyschezia dyscrasia Dysdercus
  dysentery dysfunction dysgenesis dysgenics dysgraphia dyskinesia dyslexia dyslogia dysmenorrhea
  dysomia dysosmia dyspepsia dysphagia dysphasia dysphemism dysphonia dysphoria dysplasia dyspnea
  dyspnoea dysprosium dyssynergia dysthymia dystopia dystrophy dysuria Dytiscidae Dyushambe e Ea
  Eacles eager eagerness eagre ear earache eardrop eardrum earflap earful earlap earldom earliness
  earlobe earmark earmuff earnest earnestness earphone earpiece earplug earreach earring earshot
  earth Earth earthball earthenware earthing earthquake earthstar earthtongue earthwork earwax EAS
  ease easel easement easiness easing east East easter Easter easterly Eastertide eastward
  easygoingness eatery eaves Eb EB ebb ebbing ebbtide Ebenaceae Ebenales Ebit eblis EbN Ebola
  Ebonics ebonite EbS ebullience ebullition eburnation Eburophyton EBV ecarte Ecballium ECC
  eccentricity ecchymosis Ecclesiastes ecclesiasticism Ecclesiasticus ecclesiology ECCM eccyesis
  ecdysis ecesis ECG Echeneididae Echeneis Echidnophaga Echinacea Echinocereus Echinochloa
  echinococcosis Echinodermata Echinoidea Echinops echinus Echium echo Echo echocardiogram
  echocardiograph echocardiography echoencephalogram echoencephalograph echoencephalography echogram
  echography echolalia echolocation echovirus eclampsia eclat eclecticism eclipse eclipsis ecliptic
  eclogue ECM ecobabble ecology econometrics economics economy ecosystem ecoterrorism ecotourism
  ecphonesis ecru ecstasy ECT ectasia ectasis ectoblast ectoderm ectomorphy ectoparasite ectopia
  Ectopistes ectoplasm Ectoprocta ectozoan ectozoon ectrodactyly Ecuador ecumenicalism ecumenicism
  ecumenism eczema ED edacity Edaphosauridae EdD Edda eddo eddy Edecrin edema Eden Edentata edge
  edginess edging edibility edibleness edict edification edifice Edinburgh Edirne editing edition
  editorial editorship Edmonton EDP Edronax EDS EDTA education edutainment EE EEG eeriness
  effacement effect effectiveness effectivity effects effectuality effectualness effectuation
  effeminacy effeminateness efferent effervescence efficaciousness efficacy efficiency effigy
  effleurage efflorescence effluence effluent effluvium efflux effort effortfulness effortlessness
  effrontery effulgence effusion effusiveness egalitarianism egalite egality Egeria eggcup eggshake
  eggshell eggwhisk egis ego egocentrism egoism egomania egotism egress egression Egretta EGTK Egypt
  Egyptology Ehadhamen EHF EiB Eibit Eichhornia eiderdown eidos eigenvalue eighteen eighteenth
  eighter eighties eightieth eightsome eightvo eighty eimeria Eimeriidae Eindhoven einsteinium Eira
  Eire eisegesis eisteddfod ejaculation ejection EKG ELA elaborateness elaboration Elaeagnaceae
  Elaeagnus Elaeis Elaeocarpaceae Elaeocarpus Elagatis Elam Elamitic elan Elanoides Elanus Elaphe
  Elaphurus Elapidae Elasmobranchii elastance elastase elastic elasticity elastin elastomer
  Elastoplast elastosis Elateridae elation Elavil elbow elbowing eld eldership eldorado election
  electioneering elective electorate Electra electricity electrification electrocardiogram
  electrocardiograph electrocardiography electrocautery electrochemistry electrocution electrode
  electrodeposition electrodynamometer electroencephalogram electroencephalograph electrograph
  electrolysis electrolyte electrolytic electromagnet electromagnetics electromagnetism electrometer
  electromyogram electromyograph electromyography electron electronegativity electronics
  electrophoresis Electrophoridae electrophorus Electrophorus electroplate electroretinogram
  electroscope electroshock electrosleep electrostatics electrosurgery electrotherapy electrum
  elegance elegy element elements elemi Eleocharis Eleotridae elephantiasis Elephantidae
  Elephantopus Elephas Elettaria Eleusine Eleutherodactylus elevation elevator eleventh elf
  elicitation eligibility elimination eliminator ELINT Elinvar Eliomys ELISA Elisabethville elision
  elitism Elixophyllin ell Ellas Elli ellipse ellipsis ellipsoid ellipticity Ellul Elmont elmwood
  ELN elocution Elodea elongation elopement Elopidae Elops eloquence Elsass Elspar eluate
  elucidation eluding Elul elusion elusiveness elution elves Elvis Elymus Elysium elytron em
  emaciation email emanation emancipation emasculation embalmment embankment embargo embarkation
  embarkment embarrassment embellishment ember Emberiza Emberizidae embezzlement Embiodea Embioptera
  Embiotocidae embitterment emblem embolectomy embolism embolus embonpoint embossment Embothrium
  embouchure embrace embracement embracing embrasure embrocation embroidery embroilment embryology
  EMDA emendation emerald emergence emergency emersion emery Emeside emesis emetic Emetrol emf EMG
  emigration Emile Emilia eminence emirate emission emitter Emmanthe emmenagogue emmetropia Emmy
  emollient emolument emoticon emotion emotionalism emotionality emotionlessness empathy empennage
  Empetraceae Empetrum emphasis emphasizing emphysema empiricism Empirin emplacement employ
  employment emporium empowerment emptiness emptying empyema empyrean emulation emulsifier emulsion
  Emydidae en enactment enalapril enallage enamel enamelware enamine enamoredness enanthem enanthema
  enantiomer enantiomorph enantiomorphism enarthrosis enation Enbrel encainide encampment
  encapsulation encasement encaustic Encelia Enceliopsis encephalitis encephalocele encephalogram
  encephalography encephalomeningitis encephalomyelitis encephalon encephalopathy enchantment
  enchiridion enchondroma encirclement enclave enclosing enclosure encoding encolure encomium
  encompassment encopresis encore encounter encouragement encroachment encrustation encryption
  enculturation encumbrance Encyclia encyclical encyclopaedia encyclopaedism encyclopedia
  encyclopedism end endaemonism endameba Endamoeba Endamoebidae endangerment endarterectomy
  endarteritis endearment endeavor endeavour endemism endgame ending endlessness endoblast
  endocarditis endocardium endocarp endocervicitis endocranium endocrinology endoderm endodontia
  endodontics endogamy endogeny endometriosis endometritis endometrium endomorphy Endomycetales
  endoneurium endonuclease endoparasite endoplasm Endoprocta endorphin endorsement endoscope
  endoscopy endoskeleton endosperm endospore endosteum endothelium endotoxin endozoan endplate
  endpoint endurance enduringness ENE enema energid energizing energy enervation Enets enfeeblement
  enfeoffment enfilade enflurane enfolding enforcement enfranchisement engagement engineering
  England engorgement engram Engraulidae Engraulis engraving engrossment enhancement enhancer
  Enhydra Enid enigma Eniwetok enjambement enjambment enjoining enjoinment enjoyableness enjoyment
  Enkaid enkephalin Enki Enkidu ENL enlargement enlarger enlightenment Enlightenment Enlil enlisting
  enlistment enlivener enmity ennead ennoblement ennui enol enology enormity enormousness enough
  Enovid enquiry enragement enrichment enrollment enrolment Ensete Ensis enslavement entablature
  entail entailment Entandrophragma entanglement entasis Entebbe Entelea entelechy enterics entering
  enteritis enterobacteria Enterobacteriaceae enterobiasis Enterobius enteroceptor enterokinase
  enterolith enterolithiasis Enterolobium enteron enteropathy enteroptosis enterostenosis
  enterostomy enterotomy enterotoxemia enterotoxin enterovirus enterprisingness entertainment
  enthalpy enthrallment enthronement enthronisation enthronization enthusiasm enticement entireness
  entirety entitlement entity entoblast entoderm Entoloma Entolomataceae entombment entomion
  entomology entomophobia Entomophthora Entomophthoraceae Entomophthorales Entomostraca entoparasite
  Entoprocta entourage entozoan entozoon entrails entrance entrancement entranceway entrapment
  entreaty entrenchment entrepot entresol entric entropy entry entryway Entsi Entsy enucleation
  Enuki enumeration enunciation enuresis envelopment enviousness environment environmentalism
  environs envisioning envoi envy enzyme enzymology Eocene Eolic eolith Eolithic eon Eos eosin
  eosinopenia eosinophil eosinophile eosinophilia Epacridaceae epanalepsis epanaphora epanodos
  epanorthosis eparchy epaulet epaulette epauliere epee ependyma epenthesis epergne epha ephah
  Ephedraceae ephedrine ephemera ephemerality ephemeralness Ephemerida Ephemeridae ephemeris
  Ephemeroptera Ephesians Ephestia Ephesus Ephippidae Ephippiorhynchus EPI epic epicalyx epicanthus
  epicardia epicardium epicarp epicenter epicentre epicondyle epicondylitis epicranium epicureanism
  epicurism epicycle epicycloid epidemic epidemiology Epidendrum epidermis epidiascope epididymis
  epididymitis epidural Epigaea epigastrium epigenesis epiglottis epiglottitis epigram epigraph
  epigraphy epikeratophakia Epilachna epilation epilator epilepsy Epilobium epilog epilogue
  Epimedium Epimetheus Epinephelus Epipactis Epipaleolithic epiphany Epiphany epiphenomenon epiphora
  epiphysis epiplexis Epipremnum Epirus episcleritis Episcopalianism episcopate episiotomy episode
  episome epispadias episperm epistasis epistaxis episteme epistemology epistle Epistle epistrophe
  epitaph epitaxy epithalamium epithelioma epithelium epithet epitome epitope epizoan epizoon epoch
  Epona eponym eponymy epos epoxy EPROM epsilon Eptesicus eq equalisation equaliser equalitarianism
  equality equalization equalizer Equanil equanimity equatability equating equation equator
  equatorial Equetus Equidae equidistribution equilateral equilibration equilibrium equinoctial
  equinox equipment equipoise equipping Equisetaceae Equisetales Equisetatae Equisetum equitation
  equivalence equivalent equivocalness equivocation Equus Er ER era eradication Eragrostis Eranthis
  eraser Erastianism erasure Erato erbium Ercilla Erebus erecting erection erectness eremitism
  Ereshkigal Ereshkigel erethism Erethizon Erethizontidae Eretmochelys Erewhon erg ergodicity
  ergometer ergonomics ergonovine ergot ergotamine ergotism ergotropism Erianthus Ericaceae Ericales
  Eridanus Erigeron Erignathus Erin Erinaceidae Erinaceus Erinyes Eriobotrya Eriocaulaceae
  Eriocaulon Eriodictyon Eriophorum Eriophyllum Eriosoma Eris Erithacus Eritrea Erivan Erlang
  eroding Erodium Erolia eros Eros erosion erotica eroticism erotism errancy errand erratum
  erroneousness error ersatz Erse ERT Eruca eructation eruditeness erudition eruption erwinia
  Eryngium Erysimum erysipelas Erysiphaceae Erysiphales Erysiphe erythema erythrite erythroblast
  erythroblastosis Erythrocebus Erythrocin erythrocyte erythrocytolysin erythroderma erythrolysin
  erythromycin Erythronium erythropoiesis erythropoietin Erythroxylaceae Erythroxylon Erythroxylum
  Es escalade escalation escalator escapade escape escapement escapism escapology escarp escarpment
  eschar eschatology eschaton escherichia Eschrichtiidae Eschrichtius Eschscholtzia escritoire
  escrow escudo escutcheon ESE Esfahan Esidrix Eskalith esker ESM esmolol Esocidae ESOP esophagitis
  esophagoscope esophagus esoterica esotropia Esox ESP espadrille espalier Espana Esperantido
  Esperanto espial espionage esplanade Espoo espousal esprit ESR essay Essen essence essential
  essentiality essentialness Essex essonite EST establishmentarianism establishmentism estaminet
  estate estazolam esteem ester esthesia esthesis esthetic esthetics Esthonia Esthonian estimate
  estimation estivation Estonia Estonian estoppel estrangement Estrilda estrus esurience eta etagere
  etamin etamine etanercept etcetera etching ETD eternity ethanal ethanamide ethane ethanoate
  ethchlorvynol ethene ether ethernet ethic ethicism ethics Ethiopia ethmoid ethnicity ethnocentrism
  ethnography ethnology ethnos Ethocaine ethology ethos ethosuximide ethoxyethane Ethrane Ethril
  ethyl ethylene ethyne etiolation etiology etiquette etna Etna etodolac Etropus Etruria etude
  etymologizing etymology etymon Eu Euarctos Euascomycetes eubacteria Eubacteriales eubacterium
  Eubryales eubstance Eucarya eucaryote Eucharist euchre Eucinostomus eudaemon eudaemonia eudaimonia
  eudemon eudemonism Euderma eudiometer Eudyptes Eugenia eugenics euglena Euglenaceae euglenid
  euglenoid Euglenophyceae Euglenophyta euglenophyte eukaryote eulogium eulogy Eumeces Eumenes
  Eumenides Eumetopias Eumops Eumycetes Eumycota Eunectes eunuchoidism Euonymus Eupatorium Euphagus
  Euphausiacea euphemism euphonium euphony Euphorbia Euphorbiaceae euphorbium euphoria euphoriant
  euphory Euphractus Euphrosyne euphuism Euplectella eupnea eupnoea Euproctis Eurasia Eureka
  eurhythmics eurhythmy euro Eurobabble Eurocentrism euronithopod Euronithopoda Europa Europan
  Europeanisation Europeanization europium Eurotiales Eurotium Euryale Euryalida Eurydice Eurylaimi
  Eurylaimidae Eurypterida eurythmics eurythmy eusporangium Eustoma Eutamias eutectic Euterpe
  euthanasia euthenics Eutheria Euthynnus eutrophication eV evacuation evaluation evanescence
  evangel evangelicalism evangelism Evansville evaporation evaporite evaporometer evasion
  evasiveness eve even evenfall evening eveningwear evenness evensong event eventide eventration
  eventuality Everest Everglades everlastingness Evernia eversion everting everydayness eviction
  evidence evil evildoing evilness evisceration evocation evolution evolutionism EW exabit exabyte
  exacerbation exacta exaction exactitude exactness Exacum Exaeretodon exaggeration exaltation exam
  examen examination example exanthem exanthema exarchate exasperation exbibit exbibyte Excalibur
  excavation exceedance excellence excellency excelsior exception excerpt excerption excess
  excessiveness exchange exchangeability excise excision excitability excitableness excitant
  excitation excitement exclaiming exclamation exclusion exclusive exclusiveness excogitation
  excommunication excoriation excrement excrescence excreta excreting excretion excruciation
  exculpation excursion excursus excuse execration executability executing execution exegesis
  exemplar exemplification exemption exenteration exercise exerciser exercising exercycle exertion
  exfoliation exhalation exhaust exhaustion exhibit exhibition exhibitionism exhilaration
  exhortation exhumation exigency exiguity existence existentialism exit exobiology exocarp
  Exocoetidae exocrine Exocycloida exode exoderm exodontia exodontics exodus Exodus exogamy
  exomphalos exon exoneration exonuclease exophthalmos Exopterygota exorbitance exorcism exordium
  exoskeleton exosphere exostosis exotherm exoticism exoticness exotism exotoxin exotropia expanse
  expansion expansionism expansiveness expansivity expatiation expatriation expectancy expectation
  expectedness expectorant expectoration expedience expediency expedient expeditiousness expelling
  expending expenditure expense expensiveness experience experiment experimentalism experimentation
  expertise expertness expiation expiration expiry explanandum explanans explanation expletive
  explicandum explication explicitness exploit exploitation exploration Explorer explosion explosive
  expo exponential exponentiation export exportation exporting expose exposition expostulation
  exposure expounding expressage expression expressionism expressiveness expressway expropriation
  expulsion expunction expunging expurgation exquisiteness extemporisation extemporization extension
  extensiveness extensor extent extenuation exterior exteriorisation exteriorization extermination
  external externalisation externality externalization exteroception exteroceptor extinction
  extinguisher extinguishing extirpation extolment extortion extract extraction extractor
  extradition extrados extraneousness extraordinariness extrapolation extrasystole extraterrestrial
  extravagance extravagancy extravaganza extraversion extreme extremeness extremism extremity
  extremum extrication extropy extroversion extrusion exuberance exudate exudation exultation
  exurbia exuviae eye eyeball eyebrow eyedness eyedrop eyeglass eyeglasses eyehole eyelash
  eyelessness eyelet eyelid eyeliner eyepatch eyepiece eyes eyeshade eyeshadow eyeshot eyesight
  eyesore eyespot eyestrain eyetooth eyewash eyrie eyrir eyry ezed Ezo f fa Fabaceae Fabiana
  Fabianism fable fabric fabrication facade face facelift faceplate facer facet facetiousness facia
  facial facilitation facility facing facsimile fact faction factoid factor factorial factoring
  factorisation factorization factory factuality factualness facula faculty fad fade fadeout fading
  fado FAE faecalith faeces faerie Faeroes Faeroese faery Fafnir Fagaceae Fagales faggoting Fagin
  Fagopyrum fagoting Fagus faience failing faille failure faineance faint faintheartedness faintness
  fair fairground fairlead fairness fairway fairyland fairytale Faisalabad faithful faithfulness
  faithlessness fakery falanga Falange Falcatifolium falchion Falco Falconidae Falconiformes
  falconry falderol fall Fall fallaciousness fallacy fallal fallback fallboard fallibility falloff
  fallout fallow falsehood falseness falsetto falsie falsification falsifying falsity Falstaff
  falter faltering fame familiarisation familiarity familiarization famine famishment famotidine
  fanaticism fanatism fancy fancywork fandango fandom fanfare fang Fang fanion fanlight fanny
  fantail fantan fantasia fantasm fantasy fantods FAQ farad farandole farawayness FARC fardel fare
  farewell Fargo farm farmhouse farming Farmington farmland farmplace farmstead farmyard farness
  faro Faroes Faroese farrago farrow farrowing farsightedness fart farthingale farting fartlek FAS
  fasces fascia fascicle fasciculation fascicule fasciculus fascination Fasciola fascioliasis
  Fasciolidae fasciolopsiasis Fasciolopsis fasciolosis fascism fashion fashioning fast fastball
  fastening fastidiousness fasting fastness fat Fatah fatalism fatality fate fatherhood Fatherhood
  fatherland fatherliness fathom fathometer fatigability fatigue fatigues Fatiha Fatihah fatism
  fatness fattiness fattism fatuity fatuousness fatwa fatwah faubourg fauces faucet fauld fault
  faultfinding faultiness faulting faultlessness faun Faunus Faust Faustus fauteuil fauvism favism
  favor favorableness favoritism favour favourableness favouritism favus fax fay Fayetteville Fe
  fealty fear fearfulness fearlessness feasibility feasibleness feasting feat feather featherbed
  featherbedding featheredge featheriness feathering feature Feb febricity febrifuge febrility
  February fecalith feces fecklessness fecula feculence fecundation fecundity federalisation
  federalism federalization fedora feeblemindedness feebleness feedback feeding feedlot feedstock
  feel feeler feeling feelings feigning feint Feldene feldspar Felicia felicitation felicitousness
  felicity Felidae Felis fell fellatio fellation felloe felly felony felspar felt femaleness
  feminine feminineness femininity feminisation feminism feminization femoris femtochemistry
  femtometer femtometre femtosecond femtovolt femur fen fencing fender fenestella fenestra
  fenestration Fengtien fenland Fennic fenoprofen Fenrir Fentanyl Fenusa feoff Feosol Fergon
  fergusonite feria fermata ferment fermentation fermenting fermi fermion fermium Ferocactus
  ferociousness ferocity Ferrara ferricyanide ferrimagnetism ferrite ferritin ferrocerium
  ferroconcrete ferrocyanide ferromagnetism ferrule ferrying fertilisation fertiliser fertility
  fertilization fertilizer ferule fervency fervidness fervor fervour Fes fess fesse fester
  festination festival festivity festoon festoonery festschrift Festuca FET fetch fete fetich
  fetichism feticide fetidness fetish fetishism fetlock fetology fetometry fetoprotein fetor
  fetoscope fetoscopy fetter fettle feud feudalism fever feverishness fewness fez Fez fiasco fiat
  fib fibbing fiberboard fiberglass fiberoptics fiberscope fibre fibreboard fibreglass fibreoptics
  fibril fibrillation fibrin fibrinase fibrinogen fibrinolysin fibrinolysis fibrinopeptide
  fibroadenoma fibroblast fibrocartilage fibroid fibroma fibromyositis fibrosis fibrositis fibrosity
  fibrousness fibula FICA fichu fickleness fiction fictionalisation fictionalization Ficus fiddle
  fiddlestick fidelity fidget fidgetiness fief field fielding fieldstone fieldwork fierceness
  fieriness fiesta fife FIFO fifteen fifteenth fifties fiftieth fight fighting figment figuration
  figure figurine figuring Fiji Fijis filaggrin filagree filament filariasis Filariidae filature
  file filename filiation Filicales Filicinae Filicopsida filigree filing fill fillagree filler
  fillip film filming Filoviridae filovirus fils filter filth filthiness filtrate filtration filum
  fimbria fin final finale finalisation finality finalization finance financing find finding
  findings fine fineness finery finesse finger fingerboard fingerbreadth fingering fingermark
  fingernail fingerpaint fingerpointing fingerpost fingerprint fingerprinting fingerspelling
  fingerstall fingertip finial finis finish finishing finiteness finitude Finland Finnic Finnish
  fipple fire firearm firebase firebomb firebox firebreak firebrick fireclay firecracker firedamp
  firedog firedrake fireguard firehouse firelight firelighter firelock Firenze fireplace fireplug
  firepower fireroom fireside firestone firestorm firetrap firewall firewood firework firing
  firmament Firmiana firmness firmware FISA fishbone fishery fishgig fishhook fishing fishnet
  fishplate fission fissiparity fissure Fissurella Fissurellidae fist fistfight fistful fisticuffs
  fistmele fistula Fistularia Fistulariidae Fistulina Fistulinaceae fit fitfulness fitment fitness
  fitting fittingness fives fivesome fix fixation fixative fixedness fixing fixity fizgig fizzle FL
  flab flabbiness flaccidity Flacourtia Flacourtiaceae Flagellata flagellate flagellation flagellum
  flagging flagpole flagstaff Flagstaff flagstone Flagyl flail flair flakiness flambeau flamboyance
  flame flamenco flamethrower flaming flammability Flammulina Flanders flange flannel flannelette
  flap flapping flaps flare flash flashback flashboard flashboarding flashbulb flashcard flashflood
  flashgun flashiness flashing flashlight flashover flashpoint flaskful flatiron flatlet flatness
  flats flattery flatulence flatulency flatus flatware flatwork flaunt flavin Flaviviridae
  flavivirus flavone flavonoid flavor flavorlessness flavorsomeness flavour flavourlessness
  flavoursomeness flaw flawlessness Flaxedil flaxseed fleabag fleapit flecainide fleck flection
  fleece fleetingness fleetness Flemish flesh fleshiness flex Flexeril flexibility flexibleness
  flexion flexor flexure flick flies flight flightiness flimflam flimsiness flimsy flinch flinders
  Flindersia fling flint flintlock flintstone flippancy flipper flirtation flirting flit FLNC
  floatation floater floating floc flocculation floccule flock Flodden floe flogging flood floodgate
  floodhead flooding floodlight floodplain floor floorboard flooring floorshow flophouse floppy
  Floreal Florence florescence floret floriculture Florida floridity floridness florilegium florin
  floss flotation flotilla flotsam flounce flourish flow flowchart flowerbed floweret flowering
  flowing floxuridine flu flub fluctuation flue fluegelhorn fluency fluff fluffiness flugelhorn
  fluid fluidity fluidness fluidounce fluidram fluke flume flunitrazepan flunk fluor fluorapatite
  fluorescein fluoresceine fluorescence fluorescent fluoridation fluoride fluoridisation
  fluoridization fluorine fluorite fluoroboride fluorocarbon fluorochrome fluoroform fluoroscope
  fluoroscopy fluorosis fluorouracil fluorspar fluosilicate fluoxetine fluphenazine flurazepam
  flurbiprofen flurry flush fluster fluting flutter fluttering fluvastatin flux fluxion fluxmeter
  flybridge flying flyleaf flyover flypaper flypast flyspeck flyswat flyswatter flytrap flyway
  flywheel Fm FM fMRI foam foaminess focalisation focalization focus focusing focussing foehn
  Foeniculum foetology foetometry foetoprotein foetor foetoscope foetoscopy fog fogbank fogginess
  foghorn foglamp fogsignal fohn foible foil foiling fold folder folderal folderol folding foldout
  foliage foliation folie folio folium folklore folksong folktale follicle folliculitis follies
  followers following followup folly fomentation Fomes fomite Fomor Fomorian fondling fondness
  fontanel fontanelle Fontenoy foolery foolhardiness foolishness foolscap foot footage football
  footboard footbridge footcandle footedness footfall footfault footgear foothill foothold footing
  footlights footmark footnote footpath footplate footprint footrace footrest footstall footstep
  footstool footwall footwear footwork foppishness foraging foram foramen foraminifer Foraminifera
  foray forbearance forbiddance forbidding force forcefulness forceps fording fore forearm
  foreboding forebrain forecast forecasting forecastle foreclosure forecourt foredeck foredge
  forefinger forefoot forefront foreground foregrounding forehand forehead foreignness foreknowledge
  foreland foreleg forelimb forelock foremanship foremast forename forenoon forensics foreordination
  forepart forepaw foreplay foresail foreshadowing foreshock foreshore foresight foresightedness
  foresightfulness foreskin forest forestage forestalling forestay forestry foretaste foretelling
  forethought foretoken foretop forewarning forewing foreword forfeit forfeiture Forficula
  Forficulidae forge forgery forgetfulness forging forgiveness forgivingness forgoing forint fork
  forking forlornness form formal formaldehyde formalin formalisation formalism formalities
  formality formalization formalness formalwear format formation formative formatting former Formica
  Formicariidae Formicarius formicary formication Formicidae formidability formol Formosa Formosan
  formula formulary formulation Fornax fornication fornix forsaking Forseti forswearing fort Fortaz
  forte forthcomingness forthrightness forties fortieth fortification fortissimo fortitude fortnight
  FORTRAN fortress fortuitousness fortuity Fortuna Fortunella fortunetelling forty forum forwarding
  forwardness foryml Fosamax Fossa fosse fossilisation fossilization fossilology fosterage fostering
  Fothergilla FOTS foul foulard foulness found foundering founding foundry fount fountain
  fountainhead Fouquieria Fouquieriaceae fourscore foursome foursquare fourteen fourteenth fovea
  foxhole foxhunt foxiness foxtrot foyer FPD Fr fracas fractal fraction fractionation fractiousness
  fracture fradicin Fragaria fragility fragment fragmentation fragrance fragrancy frailness frailty
  fraise frambesia framboesia frame framework framing franc Francisella francium Francoa
  frangibility frangibleness Frankenstein Frankfort Frankfurt frankincense Frankliniella frankness
  Frasera Fratercula fraternisation fraternization Frau fraudulence Fraulein Fraxinus fray frazzle
  freakishness freckle Frederick Fredericksburg Fredericton freebee freebie freedom freehold freeing
  freemail freemasonry freestyle freethinking Freetown freeware freeway freewheel freeze freezer
  freezing Fregata Fregatidae freight freightage Fremontia Fremontodendron frenzy Freon frequence
  frequency frequentative fresco freshener freshet freshness Fresno fret fretfulness fretwork Frey
  Freya Freyja Freyr FRG Fri friability friary fricative friction Friday fridge friendlessness
  friendliness friendship Friesland frieze Frigg Frigga fright frightening frightfulness frigidity
  frigidness frill Frimaire fringe Fringilla Fringillidae frippery Frisbee Frisia frisk friskiness
  frisking frisson Fritillaria Friuli Friulian frivolity frivolousness frizz frock Froelichia frolic
  frolicsomeness frond front frontage frontal frontier frontispiece frontlet frontstall frost
  frostbite frostiness frosting froth frothiness frottage frown Fructidor fructification fructose
  fructosuria frugality frugalness fruit fruitage fruitfulness fruition fruitlessness fruitlet
  fruitwood Frunze frustration frustum frying frypan ft fthm FTO FTP Fucaceae Fucales fuck fucking
  fucoid fucus fuddle Fuego fuel fueling fug fugaciousness fugacity Fugo fugue Fuji Fujinoyama
  Fujiyama Fukien Fukkianese Fukuoka Ful fulcrum fulfillment fulfilment Fulgoridae Fulica full
  fullerene fullness Fulmarus fulminate fulmination fulsomeness Fulvicin Fumaria Fumariaceae fumble
  fume fumes fumigant fumigation fun Funafuti funambulism function functionalism functionality
  functioning fundament fundamental fundamentalism fundamentals Fundulus fundus funeral funfair
  Fungi Fungia fungibility fungible fungicide fungus funicle funiculitis funiculus funk Funka
  Funkaceae funnel funnies funniness funny funrun Fuqra fur furan furane furbelow furcation furcula
  furfural furfuraldehyde furfuran furiousness furlong furlough furnace Furnariidae Furnarius
  furnishing furniture furor furore furosemide furring furrow furtherance furtiveness furuncle
  furunculosis fury Fury fusain Fusanus fuschia Fuscoboletinus fuse fusee fuselage fusil fusillade
  fusion fuss fussiness fustian futility futon future futurism futuristics futurity futurology fuze
  fuzee fuzziness g Ga GA GAAP gab GABA gabapentin gabardine gabble gabbro gaberdine gabfest gable
  Gabon Gaborone Gabriel Gabun gad gaddi gadget gadgetry Gadidae Gadiformes gadolinite gadolinium
  Gadsden Gadus Gaea Gaelic gaff gaffe gaffsail Gafsa gag gage gaggle Gaia gaiety gain Gainesville
  gainfulness gait gaiter gal gala galactagogue galactocele galactose galactosemia galactosis
  Galahad Galan Galapagos Galatea Galatia Galatians galbanum Galbulidae galbulus gale galea Galega
  galena Galeocerdo Galeopsis Galeorhinus Galeras galere Galicia Galician Galilee Galium gall
  gallamine gallantry gallbladder Galleria gallery Gallia Gallicanism Gallicism Galliformes
  gallimaufry Gallinago Gallinula Gallirallus gallium gallon gallop gallous gallows gallstone Gallup
  gallus Gallus galosh galvanisation galvanism galvanization galvanometer Galveston Galway gam gamba
  Gambelia Gambia gambit gambling gamboge gambol gambrel Gambusia game gameboard gameness
  gamesmanship gametangium gamete gametocyte gametoecium gametogenesis gametophore gaminess gaming
  gamma gammopathy gamp gamut Ganapati Gand Ganesa Ganesh Ganesha gangboard gangdom gangland
  gangliocyte ganglion gangplank gangrene gangway Ganoidei Gansu Gantanol gantlet Gantrisin gantry
  Ganymede gaol gaolbreak gap gape garage Garamycin Garand garb garboard garboil garbology Garcinia
  garden gardening Gargantua gargle gargoyle gargoylism garibaldi garishness garland garment garner
  garnet garnierite garnish garnishment garotte garret garrote garrotte Garrulinae garrulity
  garrulousness Garrulus garter Garuda Gary Gascogne gasconade Gascony gaseousness gasfield gash
  Gasherbrum gasification gasket gaskin gaslight gasmask gasohol gasp gassing gasteromycete
  Gasteromycetes Gasterophilidae Gasterophilus Gasteropoda Gasterosteidae Gasterosteus gastralgia
  gastrectomy gastritis Gastroboletus gastrocnemius Gastrocybe gastroenteritis gastroenterology
  gastroenterostomy gastrogavage gastromy gastromycete Gastromycetes gastronomy Gastrophryne
  Gastropoda gastroscope gastroscopy gastrostomy gastrulation gasworks gat gatefold gatehouse
  gatepost gateway gather gathering Gathic gaucheness gaucherie gaud gaudery gaudiness gaudy gauffer
  gauge Gaultheria gauntlet gauntness gauntry Gauri gauss gaussmeter gauze gavage gavel Gavia
  Gavialidae Gavialis Gavidae Gaviiformes gavotte Gawain gawkiness Gaylussacia gayness Gaza gaze
  gazebo Gazella gazette gazillion Gb GB Gbit Gc GCA GCSE Gd GD Gdansk GDP Ge gear gearbox gearing
  gearset gearshift gearstick geartrain Geastraceae Geastrum Geb gee geezerhood gegenschein
  Geglossaceae Gehenna Gekkonidae gel gelatine gelatinousness Gelechia Gelechiidae gelidity
  gelignite gelly Gelsemium gem Gemara gemfibrozil geminate gemination gemma gemmation gemmule
  Gemonil Gempylidae Gempylus gemstone gen gender gene genealogy generalcy generalisation generality
  generalization generalship generosity generousness genesis Genesis geneticism genetics Genetta
  Geneva Geneve Genf geniality genie Genista genitalia genitals genitive Genoa genocide genome
  genomics genotype Genova genre gens Gent gentamicin genteelness Gentiana Gentianaceae Gentianales
  Gentianella Gentianopsis gentility gentleness gentrification genu genuflection genuflexion
  genuineness genus Genyonemus Geochelone geochemistry Geococcyx geode geodesic geodesy Geoffroea
  Geoglossaceae Geoglossum geographics geography geology geomancy Geometridae geometry geomorphology
  Geomyidae Geomys geophagia geophagy Geophilidae Geophilomorpha Geophilus geophysics geopolitics
  geordie Georgetown georgette Georgia geosphere geostrategy Geothlypis geotropism Geraniaceae
  Geraniales Gerbera Gerbillinae Gerbillus Gerea geriatrics germ germaneness Germanic Germanism
  germanite germanium Germany germicide Germinal germination gerontocracy gerontology Gerreidae
  Gerres Gerrhonotus Gerridae Gerrididae Gerris gerrymander gerund Geryon Gesneriaceae gesso gestalt
  gestation gesticulation gesture get geta getaway getting Gettysburg getup Geum gewgaw geyser Ghana
  ghastliness ghat ghatti GHB Gheg Ghent ghetto ghillie ghostliness GHQ GHRF GHz Gi GIA giantess
  giantism giardia giardiasis GiB gibber gibberellin gibberish gibbet gibbosity gibbousness gibbsite
  gibe gibibit gibibyte Gibit Gibraltar Gidar giddiness gift gigabit gigabyte gigacycle gigahertz
  gigantism Gigartinaceae giggle GIGO gigue Gikuyu gilbert gildhall gilding Gilgamish gill gilt
  gimbal gimcrack gimcrackery gimel gimmick gimmickry gimp gimpiness gingerol gingham gingiva
  gingivitis Ginglymostoma ginglymus Ginkgoaceae Ginkgoales Ginkgophytina Ginkgopsida ginmill
  Giraffa Giraffidae girandola girandole girder girdle Giriama girlhood girlishness Girondism Girru
  girth gismo gist Gita gittern giveaway given givenness giving Giza Gizeh gizmo gizzard glabella
  glaciation glacier glade gladfulness gladness gladsomeness glamor glamorisation glamorization
  glamour glamourisation glamourization glance gland glanders glans glare Glareola Glareolidae
  Glasgow glasnost glasses glassful glasshouse glassware glasswork glassworks Glaucium glaucoma
  Glaucomys glauconite Glaux glaze gleam gleaming gleba glebe Glechoma Gleditsia glee gleefulness
  Gleichenia Gleicheniaceae glen Glengarry glia glibness glide gliding glimmer glimmering glimpse
  glint glioblastoma glioma glipizide Gliridae Glis glissade glissando glisten glister glitch
  glitter glitz gloam gloaming gloat gloating glob globalisation globalization globe Globicephala
  globigerina Globigerinidae globin globosity globularness globule globulin glochid glochidium
  glockenspiel glomerule glomerulonephritis glomerulus gloom gloominess glop glorification gloriole
  glory gloss glossa glossalgia glossary glossiness Glossinidae glossitis Glossodia glossodynia
  glossolalia Glossopsitta glossoptosis glossy glottis glottochronology Gloucester Gloucestershire
  glove glow glower glowing glucinium Glucophage glucosamine glucose glucoside glucosuria Glucotrol
  glue glueyness gluiness glume glumness gluon glut glutamate glutamine glute glutelin gluten
  glutethimide gluteus glutinosity glutinousness gluttony glyburide glyceraldehyde Glyceria
  glycerite glycerogel glycerogelatin glycerole glyceryl glycine Glycine glycogen glycogenesis
  glycolysis glycoprotein glycoside glycosuria Glycyrrhiza glyoxaline glyph glyptics glyptography gm
  GMT Gnaphalium gnarl gnathion Gnathostomata gneiss Gnetaceae Gnetales Gnetophyta Gnetophytina
  Gnetopsida gnome gnomon gnosis Gnosticism GNP go Goa goad goading goal goalmouth goalpost goatee
  goatskin gobble gobbledygook Gobi Gobiesocidae Gobiesox Gobiidae Gobio goblin gobs God goddess
  Godhead godlessness godliness godown godsend Godspeed Goeteborg goethite goggles Goidelic going
  goiter goitre goitrogen Golan Golconda goldbricking goldfield goldmine Goldsboro goldstone golem
  golf golfing Golgotha golliwog golliwogg golosh Goma Gomel Gomorrah Gomorrha Gomphotheriidae
  Gomphotherium Gomphrena gonad Gondi Gondwanaland gong Gongorism goniometer gonion Goniopteris
  gonioscopy gonococcus Gonorhynchidae Gonorhynchus gonorrhea gonorrhoea goo goober goodby goodbye
  Goodenia Goodeniaceae goodness Goodyera Goofy Google googly googol googolplex goop goosebump
  gooseflesh gooseneck Gopherus gorge gorgerin gorget Gorgon Gorgonacea Gorgoniacea Gorgonocephalus
  Gorkiy Gosainthan gospel Gospel Gospels gossamer gossip gossiping gossipmongering Gossypium
  Goteborg Gothenburg Gothic gothite Gotterdammerung gouache gouge gourde gourmandism gout
  governance governed governing governorship gown GPA GPS grab grace Grace gracefulness
  gracelessness Gracilariidae gracility Gracillariidae graciousness Gracula gradation grade gradient
  grading gradual graduality gradualness graduation graffiti graffito graft grafting grainfield
  graininess graining gram gramicidin Graminaceae Graminales Gramineae grammar grammatolatry
  Grammatophyllum gramme Granada granary grand grandeur grandiloquence grandiosity grandness
  grandstand grange Granicus granite graniteware grant Granth granularity granulation granule
  granulocyte granulocytopenia granuloma grapeshot graph grapheme graphic graphics graphite
  graphology graphospasm grapnel GRAPO grappling Graptophyllum grasp grasping grassfire grassland
  grate gratefulness grater graticule gratification grating gratitude gratuity grave gravel
  graveness graver gravestone graveyard gravidation gravidity gravidness gravimeter gravimetry
  gravitas gravitation graviton gravity gravure grayness Graz graze grazing greasepaint greasiness
  greatcoat greatness greave greaves Greece greed greediness greegree green greenbelt greenery
  greengrocery greenhouse greening greenishness Greenland greenmail greenmarket greenness
  greenockite greenroom greensand Greensboro greensickness greensward Greenville greenway Greenwich
  greenwood greeting gregarine Gregarinida gregariousness greisen gremlin Grenada grenade Grenoble
  Grewia greyness Grias grid griddle gridiron gridlock grief grievance griffin grigri grill grille
  grilling grillroom grillwork grimace grime griminess grimness grimoire grin Grindelia grinding
  grindstone grinning gripe gripes griping grippe grisaille Griselinia griseofulvin gristle grit
  gritrock gritstone grizzle groan grocery Groenlandia grogginess grogram groin grommet Gronland
  grooming groove groover grooving grope groschen grosgrain grossness Grossulariaceae grosz grot
  grotesqueness grotesquerie grotesquery grotto ground groundball groundbreaking groundcover
  grounder grounding groundlessness groundmass grounds groundsheet groundspeed groundwork group
  grouping groupthink groupware grout grove growing growl growling growth groyne Grozny Groznyy
  grubbiness grudge gruesomeness gruffness Gruidae Gruiformes grumble grumbling grummet grumpiness
  Grundyism grunge Grus Gryllidae gryphon GSPC GSR GU Guadalajara Guadalcanal Guadeloupe guaiac
  guaiacum Guaiacum Guallatiri Guam guanabenz Guangdong Guangzhou guanine guano guanosine Guantanamo
  guarani guardhouse guardianship guardrail guardroom Guatemala Guayaquil gubbins guck Guenevere
  guerdon gueridon guess guessing guesstimate guesswork guesthouse guestimate guestroom Guevina guff
  guffaw GUI Guiana guidance guidebook guideline guidepost guideword guilder guildhall guile
  guilloche guillotine guilt guiltiness guiltlessness guimpe Guinevere guise guitar Gujarat Gujerat
  gula Gula gulag gulch gulden gulfweed gullet gullibility Gulliver gully Gulo gulp gulping Gulu
  gumboil gumma gumminess gumming gummite gummosis gumption gumshield gumwood gun guncotton gunfight
  gunfire gunflint gunite gunk gunlock gunmetal gunnery gunny gunplay gunpoint gunpowder gunrunning
  gunshot gunsight gunstock gunwale Gur gurgle gurney gush gusher gusset gust gustation gusto
  Gutierrezia gutlessness guts gutsiness gutter Guttiferae Guttiferales guttural Guy Guyana guyot
  guzzling Gwydion Gwyn Gy gym gymkhana Gymnadenia Gymnadeniopsis gymnasium gymnastics Gymnelis
  Gymnocalycium Gymnocarpium Gymnocladus Gymnogyps Gymnomycota Gymnophiona Gymnopilus Gymnorhina
  gymnosophy Gymnospermae Gymnospermophyta Gymnosporangium Gymnura gymslip gynaecology gynaeolatry
  gynarchy gynecocracy gynecology gynecomastia gyneolatry gynobase gynoecium gynogenesis gynophobia
  gynophore gynostegium Gynura gyp Gypaetus Gyps Gypsophila gypsum gyration gyre Gyrinidae
  gyrocompass gyromitra gyroscope gyrostabiliser gyrostabilizer gyrus h HA HAART Haastia Habacuc
  habanera Habenaria haberdashery habergeon habiliment habit habitability habitableness habitat
  habitation habituation habitude habitus Habsburg hacek Hachiman hachure hacienda hackamore hackbut
  Hackelia hackle hackles hacksaw hackwork Hadean Hades hadith Hadith hadj hadron Hadrosauridae
  haecceity haem haemagglutination haemangioma Haemanthus haematemesis haematinic haematite
  Haematobia haematocele haematochezia haematocoele haematocolpometra haematocolpos haematocrit
  haematocytopenia haematocyturia haematogenesis haematohiston haematoidin haematology haematolysis
  haematoma Haematopodidae haematopoiesis Haematopus Haematoxylon Haematoxylum haematuria haemitin
  haemodialysis Haemodoraceae Haemodorum haemogenesis haemoglobin haemoglobinemia haemoglobinopathy
  haemoglobinuria haemolysin haemolysis haemophilia Haemopis haemopoiesis haemoproteid
  Haemoproteidae haemoprotein Haemoproteus haemoptysis haemorrhage haemorrhoid haemorrhoidectomy
  haemosiderin haemosiderosis Haemosporidia haemosporidian haemostasia haemostasis haemostat
  haemothorax Haemulidae Haemulon hafnium haft Haftarah Haftorah Hagada hagberry hagbut Hagerstown
  Haggada Haggadah haggle haggling Hagiographa hagiography hagiolatry hagiology hahnium haick Haifa
  haik haiku hail hailstone hailstorm Haiphong hair hairball hairbrush haircare haircloth haircut
  hairdo hairdressing hairgrip hairiness hairlessness hairline hairnet hairpiece hairpin
  hairsbreadth hairsplitting hairspring hairstyle hairweaving Haiti haj hajj Hakea Hakenkreuz Halab
  Halacha Halaka Halakah halberd Halcion halcyon Halcyon Haldea Haldol haleness Halenia haler
  Halesia half halfpennyworth halftime halftone Haliaeetus Halicarnassus Halicoeres Halictidae
  halide Halifax Halimodendron Haliotidae Haliotis halite halitosis halitus hall Halle Hallel
  hallelujah halliard hallmark halloo Halloween Hallowmas Hallowmass hallstand hallucination
  hallucinogen hallucinosis hallux hallway halm halma halo haloalkane halobacter halobacteria
  halobacterium halocarbon Halocarpus haloform halogen halon haloperidol halophil halophile
  Haloragaceae Haloragidaceae halothane halt halter haltere halyard Hamamelidaceae Hamamelidae
  Hamamelidanthum Hamamelidoxylon Hamamelis Hamamelites hamartia hamartoma Hamas hamate Hamburg hame
  Hamelin Hameln Haminoea Hamitic hamlet Hamlet hammer hammering hammerlock hammertoe hamming
  hammock hamstring Han handball handbarrow handbell handbill handbook handbow handbreadth handclap
  handclasp handcraft handcuff handedness handful handgrip handgun handhold handicap handicraft
  handiness handiwork handkerchief handle handlebar handline handling handlock handoff handout
  handover handrail handrest handsaw handsbreadth handset handshake handshaking handsomeness
  handspike handspring handstamp handstand handwear handwheel handwork handwriting hang hangar
  Hangchow hanging hangnail hangout Hangzhou Hani hank hankering hankey hankie hanky Hannover
  Hannukah Hanoi Hanover Hansard Hanukah Hanukkah Hanuman hao hap haphazardness Haphtarah Haphtorah
  haploid haploidy Haplopappus Haplosporidia haplosporidian haplotype happening happenstance
  happiness Hapsburg haptoglobin harakiri harangue Harare harassment harbinger harbor harborage
  harbour harbourage hardback hardball hardboard hardcover Hardenbergia hardening hardheartedness
  hardihood hardiness hardness hardpan hardship hardware hardwood hareem harelip harem Hargeisa
  harikari Harlem harlequinade harlotry harm harmattan harmfulness harmonic harmonica harmonics
  harmoniousness harmonisation harmonium harmonization harmony harness harp Harpia harpoon
  harpsichord Harpy harquebus Harrisburg Harrisia harshness Hartford harvest harvesting haschisch
  hasheesh hashish hashmark hasp Hassidism hassium hassle hassock haste Hastinapura hastiness hat
  hatband hatch hatchel hatchery hatchet hatching hatchway hate hatefulness hatful Hatiora hatpin
  hatrack hatred Hattiesburg hauberk haughtiness haul haulage hauling haulm haunch haunt hausmannite
  haustorium hautbois hautboy hauteur Havana havelock haven havoc Hawaii hawking hawkishness hawse
  hawsehole hawsepipe hawser Hayastan haycock hayfield hayfork haying hayloft haymaking haymow
  hayrack hayrick hayrig haystack Hayti haywire hazard Hazardia hazardousness haze hazelwood
  haziness HAZMAT Hb HCFC HDL HDTV headache headband headboard headcount headdress header headfast
  headful headgear heading headlamp headland headlight headline headlinese headlock headmastership
  headmistressship headphone headpiece headpin headrace headrest headroom headsail headscarf headset
  headshake headshaking headship headshot headspace headspring headstall headstand headstock
  headstone headwater headway headwind headword healing health healthcare healthfulness healthiness
  heaps hearing hearsay heart heartache heartbeat heartbreak heartburn heartburning hearth hearthrug
  hearthstone heartiness heartland heartlessness heartrot hearts heartsickness heartstrings
  heartwood heat heater heathenism heathland heating heatstroke heaume heave heaven Heaven heavens
  heaves heaviness heaving heavyheartedness hebdomad Hebe Hebei hebephrenia hebetude Hebrides Hecate
  hecatomb heckelphone heckle heckling hectare hectogram hectograph hectoliter hectolitre hectometer
  hectometre Hector Hedeoma Hedera hedgerow Hedjaz hedonism Hedysarum heed heedfulness heedlessness
  heel heelbone Hefa heft heftiness hegemony hegira Hegira height heights Heimdal Heimdall Heimdallr
  heinousness heirloom heist Hejaz hejira Hejira Hel Hela Helen Helena Helenium Heleodytes
  Heliamphora Helichrysum Helicidae helicon Helicteres Heliobacter heliogram heliograph heliogravure
  heliolatry heliometer heliopause Helios heliosphere heliotherapy Heliothis heliotrope heliotropism
  heliotype Heliozoa heliozoan heliport Helipterum helium helix Helix hell Hell Helleborus Hellenic
  Hellenism heller hellfire hellhole hello helm helmet helminthiasis helminthic Helminthostachys
  Heloderma Helodermatidae Helotiaceae Helotiales Helotium helpdesk helpfulness helping helplessness
  Helsingfors Helsinki helve helvella Helvellaceae Helvetica Helwingia Helxine hem Hemachatus
  hemagglutination hemangioma hematemesis hematin hematinic hematite hematocele hematochezia
  hematochrome hematocoele hematocolpometra hematocolpos hematocrit hematocyst hematocytopenia
  hematocyturia hematogenesis hematohiston hematoidin hematology hematolysis hematoma hematopoiesis
  hematuria heme hemeralopia Hemerobiidae Hemerocallidaceae Hemerocallis hemiacetal hemianopia
  hemianopsia Hemiascomycetes hemicrania hemicycle hemidemisemiquaver Hemigalus Hemigrammus
  Hemimetabola hemimetabolism hemimetaboly hemimetamorphosis hemimorphite hemin hemiparasite
  hemiplegia Hemiprocnidae Hemiptera Hemipteronatus Hemiramphidae hemisphere Hemitripterus hemline
  hemochromatosis hemodialysis hemodialyzer hemodynamics Hemofil hemogenesis hemoglobin
  hemoglobinemia hemoglobinopathy hemoglobinuria hemolysin hemolysis hemophilia hemopoiesis
  hemoprotein hemoptysis hemorrhage hemorrhoid hemorrhoidectomy hemosiderin hemosiderosis hemostasia
  hemostasis hemostat hemothorax hemstitch hemstitching hencoop hendiadys henhouse henna henroost
  henry hepadnavirus heparin hepatic Hepaticae Hepaticopsida hepatitis hepatocarcinoma hepatoma
  hepatomegaly hepatotoxin Hephaestus Hephaistos heptad heptagon heptane Hera Heracles Heracleum
  Herakles heraldry Herat herbarium herbicide Herculaneum Hercules herd here Here hereafter
  hereditament hereditarianism heredity hereness heresy heritage Heritiera herm Hermannia
  hermaphrodism hermaphroditism Hermaphroditus hermeneutics Hermes Hermissenda hermitage Hermosillo
  Hernaria hernia herniation heroic heroics heroin heroism heronry herpangia herpes Herpestes
  herpetology Herrenvolk herringbone Hertfordshire Hertha hertz Heshvan hesitance hesitancy
  hesitation Hesperides Hesperiphona Hesperis Hesperus hessian hessonite Hestia Heteranthera
  Heterobasidiomycetes Heterocephalus heterocycle heterocyclic Heterodon heterodoxy heterogeneity
  heterogeneousness heterogenesis heterograft Heterokontae Heterokontophyta heterology Heteromeles
  heterometabolism heterometaboly Heteromyidae heteronym heteroploid heteroploidy Heteroptera
  Heteroscelus heterosexism heterosexualism heterosexuality heterosis Heterosomata heterospory
  Heterostraci heterotaxy Heterotheca Heterotrichales heterotroph heterozygosity heterozygote heth
  Heuchera heulandite heuristic Hevea hex hexachlorophene hexad hexagon hexagram Hexagrammidae
  Hexagrammos hexahedron Hexalectris hexameter Hexamita Hexanchidae Hexanchus hexane Hexapoda
  hexenbesen hexose heyday Hezbollah Hf HF HFC hg Hg hi hiatus hibachi Hibbertia Hibbing hibernation
  Hibernia hiccough hiccup hickey hiddenite hiddenness hide hideaway hideousness hideout hiding
  hidrosis Hieracium hieratic hierocracy hieroglyph hieroglyphic hierolatry high highboard highboy
  highchair highjack highjacking highland Highlands highlife highlight highlighter highlighting
  highness highroad highwater highway Higi hijab hijack hijacking Hijaz hijinks hike hiking hilarity
  hill hilliness hillock hillside hilltop Hilo hilt hilum hilus Himalaya Himalayas Himalayish
  Himantoglossum Himantopus hin Hinayanism hindbrain hinderance hindfoot hindgut Hindi hindlimb
  Hindoostani Hindostani hindquarters hindrance hindsight Hindustan hinge hint hinterland hip
  hipbone hipline Hippo Hippobosca Hippoboscidae hippocampus Hippocampus Hippocastanaceae
  Hippocrepis Hippodamia hippodrome Hippoglossoides Hippoglossus Hippopotamidae Hipposideridae
  Hipposideros Hippotragus Hipsurus Hiroshima hirsuteness hirsutism Hirudinea Hirudinidae Hirudo
  Hirundinidae Hirundo Hispaniola hiss hissing histaminase histamine histidine histiocyte
  histiocytosis histocompatibility histogram histoincompatibility histology histone historicalness
  historicism historiography history histrionics hit hitch hitchrack hitting HIV hives Hizballah
  Hizbollah Hizbullah hl hm HN HND Ho hoar hoarding hoarfrost hoariness hoarseness hoax hob Hobart
  hobbit hobble hobby hobbyhorse hobbyism hobgoblin hobnail hockey Hodeida Hoder hodgepodge
  hodometer hodoscope Hodr Hodur hoe Hoenir hogan hogback hoggishness Hogmanay hogwash Hohenlinden
  Hohenzollern Hoheria Hohhot hoist hoister Hokkaido Hokkianese hokum Holarrhena Holbrookia Holcus
  hold holdfast holding holdup hole holiday holiness holism holla Holland holler hollering hollo
  holloa hollow holloware hollowness hollowware holmium holocaust Holocaust Holocene Holocentridae
  Holocentrus Holocephali hologram holograph holography holometabolism holometaboly holonym holonymy
  Holothuria Holothuridae Holothuroidea holotype holster holy holystone homage Homaridae Homarus
  homburg homecoming homefolk Homel homeland homelessness homeliness homemaking homeobox homeopathy
  homeostasis homepage homer homeroom homesickness homespun homestead homestretch hometown homework
  homicide homiletics homily Hominidae Hominoidea Homobasidiomycetes homoeopathy homoeroticism
  homogenate homogeneity homogeneousness homogenisation homogenization homogeny homograft homograph
  Homogyne homology homomorphism homomorphy Homona homonym homonymy homophobia homophone homophony
  Homoptera homosexualism homosexuality homospory homozygosity homozygote Homyel Hondo Honduras hone
  honestness honeycomb honeymoon Honiara honk honker honkytonk Honolulu honor honorableness
  honorarium honorific honoring honour honourableness honours Honshu hoodmold hoodmould hoodooism
  hooey hoof hoofing hoofprint hook hookah hooking hooknose hooks hookup hooky hooliganism hoop
  hoopla hoops hoopskirt hooray hoosegow hoosgow hoot hooter hope hopefulness Hopeh Hopei
  hopelessness hopsack hopsacking hopscotch horde hordeolum Hordeum horizon horizontal horizontality
  horn hornblende hornbook Horneophyton hornfels horniness hornpipe hornstone horologe horology
  horoscope horoscopy horridness horripilation horror horseback horsebox horsecloth horsehair
  horsehide horselaugh horsemanship horseplay horsepower horseshit horseshoe horseshoes horseshow
  horsewhip horsewhipping horst horticulture Horus hosanna hose hosepipe hosiery hospice
  hospitableness hospitalisation hospitality Hosta Hostaceae hostel hostelry hostilities hostility
  hotbed hotbox Hotei hotel hotfoot Hoth hothouse Hothr hotness hotplate hotspot Hottentot Hottonia
  houdah hour hourglass hours housebreaking housecleaning housecoat housecraft houseful housekeeping
  houselights housepaint houseroom housetop housewarming housewifery housework housing Houttuynia
  Houyhnhnm Houyhnhnms hovel howdah howdy howitzer howl howling hoydenism HP HQ hr HRT Hrvatska
  hryvnia Hs Hsian HTML HTTP HUA Huainaputina Huambo huarache huaraches Huascaran hub hubbub hubcap
  hubris huck huckaback huddle hudood Hudsonia hudud hue huff huffiness huffing huffishness hug
  hugging Hugueninia HUJI hula hull hullabaloo hullo Hulsea hum humaneness humanisation humanism
  humanitarianism humanities humanity humanization humanness humanoid humate humbleness humbug
  humdrum humectant humerus humidity humidness humification humiliation humility humin humming
  hummock humor humoring humorousness hump Humulus Hunan hunch hundred hundredth hundredweight
  Hungary hunger hungriness Hunnemannia Hunter hunting Huntsville hurdle hurdles hurdling hurl
  hurling hurrah hurricane hurriedness hurry hurrying hurt hurting husbandry hush hushing husk
  huskiness husking hustings hustle hut hutch hutment hutzpah Hyacinthaceae Hyacinthoides Hyades
  Hyaenidae hyalin hyaline hyalinisation hyalinization hyaloid Hyalophora hyaloplasm Hyalosperma
  Hyalospongiae hyaluronidase Hyazyme Hybanthus hybrid hybridisation hybridization hybridizing
  hybridoma hydantoin hydathode hydatid hydatidosis Hyderabad Hydnaceae Hydnocarpus Hydnoraceae
  Hydnum Hydra hydralazine hydramnios Hydrangeaceae hydrant hydrargyrum hydrarthrosis Hydrastis
  hydrate hydration hydraulics hydrazine hydrazoite hydremia hydride Hydrobates Hydrobatidae
  hydrocarbon hydrocele hydrocephalus hydrocephaly Hydrocharidaceae Hydrocharis Hydrocharitaceae
  hydrochloride hydrochlorofluorocarbon hydrochlorothiazide Hydrochoeridae Hydrochoerus hydrocolloid
  hydrocracking Hydrodamalis HydroDIURIL hydrodynamics hydroelectricity hydroflumethiazide
  hydrofluorocarbon hydrogel hydrogen hydrogenation hydrography hydrokinetics hydrolith hydrology
  hydrolysate hydrolysis hydromancy Hydromantes hydrometer hydrometry hydromorphone Hydromyinae
  Hydromys hydronephrosis hydropathy Hydrophidae hydrophobia hydrophobicity Hydrophyllaceae
  Hydrophyllum hydroponics hydrops hydrosphere hydrostatics hydrotherapy hydrothorax hydroxide
  hydroxychloroquine hydroxyl hydroxymethyl hydroxyproline hydroxytetracycline hydroxyzine Hydrozoa
  Hydrus Hyemoschus Hygeia hygiene hygienics Hygrocybe hygrodeik hygrometer Hygrophoraceae
  Hygrophorus hygroscope Hygroton Hygrotrama Hyla Hylactophryne Hylidae Hylobates Hylobatidae
  Hylocereus Hylocichla Hylophylax hymen Hymen Hymenaea Hymenanthera hymeneal hymeneals hymenium
  Hymenogastrales Hymenomycetes Hymenophyllaceae Hymenophyllum Hymenoptera hymn hymnal hymnary
  hymnbook hymnody Hynerpeton hyoid hyoscine hyoscyamine Hyoscyamus hypallage hypanthium hype
  Hypentelium hyperacidity hyperactivity hyperacusia hyperacusis hyperadrenalism
  hyperadrenocorticism hyperaemia hyperaldosteronism hyperalimentation hyperbaton
  hyperbetalipoproteinemia hyperbilirubinemia hyperbola hyperbole hyperboloid Hyperborean
  hypercalcaemia hypercalcemia hypercalcinuria hypercalciuria hypercapnia hypercarbia
  hypercatalectic hypercellularity hypercholesteremia hypercholesterolemia hyperdactyly hyperemesis
  hyperemia hyperextension hyperglycaemia hyperglycemia hyperhidrosis Hypericaceae Hypericales
  hypericism Hypericum hyperidrosis Hyperion hyperkalemia hyperlink hyperlipaemia hyperlipemia
  hyperlipidaemia hyperlipidemia hyperlipoidaemia hyperlipoidemia hyperlipoproteinemia hypermarket
  Hypermastigina hypermastigote hypermedia hypermenorrhea hypermetropia hypermetropy hypermotility
  hypernatremia hypernym hypernymy Hyperoartia Hyperodontidae Hyperoglyphe hyperon Hyperoodon
  hyperopia Hyperotreta hyperparathyroidism hyperpiesia hyperpiesis hyperpigmentation
  hyperpituitarism hyperplasia hyperpnea hyperpyrexia hypersecretion hypersensitivity hypersomnia
  hypersplenism Hyperstat Hypertensin hypertension hypertext hyperthermia hyperthermy
  hyperthyroidism hypertonia hypertonicity hypertonus hypertrophy hypervelocity hyperventilation
  hypervitaminosis hypervolaemia hypervolemia hypesthesia hypha Hyphantria hyphema hyphen
  hyphenation hypnagogue hypnoanalysis hypnogenesis hypnopedia hypnophobia Hypnos hypnosis
  hypnotherapy hypnotic hypnotism hypo hypoadrenalism hypoadrenocorticism hypobasidium
  hypobetalipoproteinemia hypoblast hypocalcaemia hypocalcemia hypocapnia hypocellularity
  Hypochaeris hypochlorite Hypochoeris hypochondria hypochondriasis hypochondrium hypocorism
  Hypocreaceae Hypocreales hypocrisy hypocycloid Hypoderma Hypodermatidae hypodermic hypodermis
  hypoesthesia hypogammaglobulinemia hypoglossal hypoglycaemia hypoglycemia hypogonadism hypokalemia
  hypolipoproteinemia hyponatremia hyponym hyponymy Hypopachus hypoparathyroidism hypophysectomy
  hypophysis hypopigmentation Hypopitys hypoplasia hypopnea hypoproteinemia hyposmia hypospadias
  hypostasis hypostatisation hypostatization hypotension hypotenuse hypothalamus hypothermia
  hypothesis hypothetical hypothrombinemia hypothyroidism hypotonia hypotonicity hypotonus
  hypovitaminosis hypovolaemia hypovolemia hypoxia Hypoxidaceae Hypoxis hypozeugma hypozeuxis
  Hypsiglena Hypsiprymnodon hypsography hypsometer hypsometry Hyracoidea Hyracotherium Hyssopus
  hysterectomy hysteresis hysteria hysterics hysterocatalepsy hysterosalpingogram hysteroscopy
  hysterotomy Hystricidae Hystricomorpha Hytrin Hz IA IAA Iago iamb iambic iambus Iapetus Ibadan
  Iberia Iberis ibuprofen Icarus ice icebox icecap icefall icehouse Iceland Icelandic icepick
  Ichneumonidae ichthyolatry ichthyology Ichthyosauria Ichthyosauridae ichthyosis icicle iciness
  icing icon iconoclasm iconography iconolatry iconology iconoscope icosahedron Ictalurus Icteria
  Icteridae icterus Icterus Ictiobus Ictodosauria Ictonyx ictus id Idaho IDDM idea idealisation
  idealism ideality idealization ideation identicalness identification identifier Identikit identity
  ideogram ideograph ideography ideology ides idiocy idiolatry idiolect idiom idiopathy idiosyncrasy
  Iditarod idle idleness idling Ido idocrase idolatry idolisation idolization IDP Idun idyl idyll
  IED Ig IgA IgD IgE IgG Igigi igloo iglu IgM igniter ignition ignitor ignobility ignobleness
  ignominiousness ignominy ignorance ignorantness Iguania Iguanidae Iguanodontidae ijtihad ikon
  ileitis ileostomy ileum ileus Ilex Iliad Iliamna Ilion ilium Ilium ilk ill Illampu illation
  Illecebrum illegality illegibility illegitimacy illiberality illicitness Illicium Illimani
  illiteracy illness illogic illogicality illogicalness illuminance illuminant illumination illusion
  illustration illustriousness Illyria Illyrian ilmenite Ilosone image imagery imaginary imagination
  imaginativeness imaging imagism imaret Imavate imbalance imbecility imbibing imbibition
  imbrication imbroglio imidazole imide iminazole imipramine imitation immaculateness immanence
  immanency immateriality immatureness immaturity immediacy immediateness immenseness immensity
  immersion immigration imminence imminency imminentness immobilisation immobility immobilization
  immobilizing immoderateness immoderation immodesty immolation immorality immortality immotility
  immovability immovable immovableness immunisation immunity immunization immunoassay
  immunochemistry immunocompetence immunodeficiency immunoelectrophoresis immunofluorescence
  immunogen immunogenicity immunoglobulin immunohistochemistry immunology immunopathology
  immunosuppressant immunosuppression immunosuppressive immunosuppressor immunotherapy immurement
  immutability immutableness impact impaction impairer impairment impalement impalpability
  impartation impartiality imparting impasse impassiveness impassivity impasto impatience
  impeachability impeachment impeccability impecuniousness impedance impediment impedimenta impeller
  impendence impendency impenetrability impenetrableness impenitence impenitency imperative
  imperativeness imperceptibility imperfect imperfectibility imperfection imperfective imperfectness
  imperialism imperiousness imperishability imperishableness imperishingness imperium impermanence
  impermanency impermeability impermeableness impermissibility impersonation impertinence
  imperturbability imperturbableness imperviousness impetigo impetuosity impetuousness impetus
  impiety impingement impinging impiousness impishness implant implantation implausibility
  implausibleness implement implementation implication implicitness implosion impoliteness
  imponderable importance importation importing importunity imposition impossibility impossible
  impossibleness impost imposture impotence impotency impounding impoundment impoverishment
  impracticability impracticableness impracticality imprecation impreciseness imprecision
  impregnability impregnation impress impression Impressionism impressiveness impressment imprimatur
  imprint imprinting imprisonment improbability improbableness impromptu improperness impropriety
  improvement improvidence improvisation imprudence impudence impuissance impulse impulsion
  impulsiveness impunity impureness impurity imputation IMU Imuran inability inaccessibility
  inaccuracy Inachis inaction inactivation inactiveness inactivity inadequacy inadequateness
  inadmissibility inadvertence inadvertency inadvisability inanimateness inanition inanity Inanna
  inapplicability inappositeness inappropriateness inaptitude inaptness inattention inattentiveness
  inaudibility inaudibleness inaugural inauguration inauspiciousness inbreeding INC incalescence
  incandescence incantation incapability incapableness incapacity incarceration Incarnation
  incasement incaution incautiousness incendiarism incense incentive inception incertitude
  incessancy incessantness incest inch Incheon inchoative Inchon incidence incident incidental
  incineration incinerator incipience incipiency incision incisiveness incisor incisura incisure
  incitation incitement incivility inclemency inclementness inclination incline inclining
  inclinometer inclosure inclusion incognizance incoherence incoherency incoming incommodiousness
  incommutability incompatibility incompetence incompetency incompleteness incomprehensibility
  incomprehension incompressibility inconceivability inconceivableness inconclusiveness Inconel
  incongruity incongruousness inconsequence inconsiderateness inconsideration inconsistency
  inconspicuousness inconstancy incontinence incontinency incontrovertibility incontrovertibleness
  inconvenience inconvertibility incoordination incorporation incorporeality incorrectness
  incorruptibility incorruption incorruptness increase incredibility incredibleness incredulity
  increment incrimination incrustation incubation incubator incubus inculcation inculpability
  inculpableness inculpation incumbency incumbrance incurability incurableness incurrence incurring
  incursion incurvation incurvature incus indaba indapamide indebtedness indecency indecision
  indecisiveness indecorousness indecorum indefatigability indefatigableness indefiniteness
  indefinity indelicacy indemnification indemnity indene indent indentation indention indenture
  independence Independence independency Inderal indestructibility indeterminacy indeterminateness
  indetermination index indexation indexing India Indianapolis Indic indicant indication indicative
  indicator Indicatoridae indictability indiction indictment indifference indigence indigenousness
  indigestibility indigestibleness indigestion indignation indignity Indigofera indigotin indinavir
  indirection indirectness indiscipline indiscreetness indiscretion indispensability
  indispensableness indisposition indisputability indistinctness indistinguishability indium
  individualisation individualism individuality individualization individuation Indochina Indocin
  indoctrination indolence indomethacin indomitability Indonesia indorsement Indra Indriidae
  indubitability inducement inducing inductance induction inductor indulgence indulging indument
  indumentum induration indusium industrialisation industrialism industrialization industriousness
  inebriation inebriety ineffectiveness ineffectuality ineffectualness inefficaciousness inefficacy
  inefficiency inelasticity inelegance ineligibility ineluctability ineptitude ineptness inequality
  inequity inerrancy inertia inertness inessential inessentiality inevitability inevitable
  inevitableness inexactitude inexactness inexorability inexorableness inexpedience inexpediency
  inexpensiveness inexperience inexplicitness infallibility infamy infancy infantilism infarct
  infarction infatuation infeasibility infection infelicity inference inferiority inferno Inferno
  infertility infestation infidelity infield infiltration infinite infiniteness infinitesimal
  infinitive infinitude infinity infirmary infirmity infix inflaming inflammability inflammation
  inflater inflation inflator inflection inflexibility inflexibleness inflexion infliction
  infliximab inflorescence inflow influence influenza influx info infolding infomercial informality
  informatics information informercial informing infotainment infraction infrared infrequency
  infrigidation infringement infructescence infundibulum infuriation infusion Infusoria infusorian
  ingathering ingeniousness ingenuity ingenuousness ingestion inglenook ingot ingraining
  ingratiation ingratitude ingress ingroup ingrowth inguen INH inhabitancy inhabitation inhalant
  inhalation inharmoniousness inherence inherency inheritance inhibition inhibitor inhomogeneity
  inhospitableness inhospitality inhumaneness inhumanity inhumation inion iniquity initial
  initialisation initialization initiation initiative injectant injection injector injudiciousness
  injunction injuriousness injury injustice inkblot inkiness inkle inkling inkpad INLA inlay
  inmarriage inn innards innateness innersole innervation inning innings innocence innocency
  innovation innovativeness Innsbruck innuendo innumerableness Inocor inoculant inoculating
  inoculation inoculum inopportuneness inordinateness inosculation inosine inpour inpouring input
  inquest inquietude inquiring inquiry inquisition Inquisition inquisitiveness inroad inrush
  insalubriousness insalubrity insaneness insanity inscription inscrutability Insecta insecticide
  insectifuge Insectivora insecureness insecurity insemination insensibility insensitiveness
  insensitivity insentience insert insertion Insessores inset inside insidiousness insight
  insightfulness insignia insignificance insincerity insinuation insipidity insipidness insistence
  insistency insisting insobriety insolation insole insolence insolubility insolvency insomnia
  insouciance inspection inspectorate inspectorship inspiration inspissation instability
  installation installing installment instalment instance instancy instant instantaneousness
  instantiation instauration instep instigation instillator instilling instillment instilment
  instinct instroke instruction instructions instructorship instrument instrumentalism
  instrumentation insubordination insubstantiality insufficiency insufflation insulant insularism
  insularity insulation insulator insult insurability insurgence insurgency insurrection
  insurrectionism intactness intaglio intake intangibility intangibleness integer integral
  integrality integrating integration integrator integrity integument intellect intellection
  intellectualisation intellectualization intelligibility Intelnet intemperance intemperateness
  intensification intensifier intension intensity intensive intensiveness intent intention
  intentionality intentness interaction Interahamwe interbrain interbreeding intercalation intercept
  interception intercession interchange interchangeability interchangeableness intercom
  intercommunication intercommunion interconnectedness interconnection intercostal intercourse
  interdependence interdependency interdict interdiction interestedness interestingness interface
  interference interferometer interferon interim interior interjection Interlaken interlanguage
  interlayer interleaf interleukin Interlingua interlock interlocking interlude intermarriage
  intermediate intermediation interment intermezzo intermission intermittence intermittency
  internalisation internality internalization International Internationale internationalisation
  internationalism internationality internationalization internet internment internode internship
  interoception interoceptor interoperability interpellation interpenetration interphone interplay
  interpolation interposition interpretation interpreting interreflection interregnum
  interrelatedness interrelation interrelationship interrogation interrogative interrogatory
  interrupt interrupter interruption intersection interspersal interspersion interstate interstice
  intertrigo interval intervention interview intestacy intestine inti intifada intifadah intima
  intimacy intimation intimidation intolerance intonation intoxication intractability
  intractableness intrados intranet intransigence intransigency intransitive intransitiveness
  intransitivity intravasation intrenchment intrepidity intricacy intrigue intro introduction
  introit introitus introject introjection intromission intron Intropin introspection
  introspectiveness introversion intrusion intrusiveness intubation intuition intuitionism
  intumescence intumescency intussusception inulin inunction inundation inutility invagination
  invalidation invalidism invalidity invalidness invaluableness Invar invariability invariable
  invariableness invariance invariant invasion invective invention inventiveness inventory
  inventorying inverse inversion invertase inverter investigating investigation investing
  investiture invidia invigilation invigoration invigorator invincibility Invirase invisibility
  invisibleness invitation invite invocation invoice involucre involuntariness involution
  involvement invulnerability inwardness iodide iodin iodination iodine iodochlorhydroxyquin
  iodocompound iodoform iodoprotein iodopsin iodothyronine iodotyrosine IOL ion Ionia Ionic
  ionisation ionization ionophoresis ionosphere iontophoresis iontotherapy IOP iota IOU IP ipecac
  Iphigenia Ipidae IPO iPod Ipomoea iproclozide ipsedixitism Ipsus IPV IQ Ir ira Irak Iran Iraq
  irascibility ire Ireland Irena Irenidae Iresine Iridaceae iridectomy iridescence iridium
  iridocyclitis iridokeratitis iridoncus Iridoprocne iridosmine iridotomy iritis iron ironing
  ironmongery irons ironware ironwork ironworks irony Iroquoian irradiation irrational irrationality
  irreality irredenta irredentism irregularity irrelevance irrelevancy irreligion irreligiousness
  irreplaceableness irrepressibility irreproducibility irresistibility irresistibleness
  irresoluteness irresolution irresponsibility irresponsibleness irreverence irreversibility
  irridenta irridentism irrigation irritability irritant irritation irruption Irula Irvingia
  isarithm Isatis ischaemia ischemia Ischia Ischigualastia ischium Iseult Isfahan Ishtar isinglass
  Isis Islam Islamabad Islamism Islamophobia island Islay isle islet ism Ismailism isoagglutination
  isoagglutinin isoagglutinogen isoantibody isobar isobutylene isocarboxazid isochrone isoclinal
  isocyanate Isoetaceae Isoetales Isoetes isoflurane isogamete isogamy isogon isogone isogram isohel
  isolation isolationism Isolde isoleucine isomer isomerase isomerisation isomerism isomerization
  isometric isometrics isometropia isometry isomorphism isomorphy isoniazid isopleth Isopoda
  isoproterenol Isoptera Isoptin Isopyrum Isordil isosorbide Isospondyli isostasy isotherm
  isothiocyanate isotope isotropy Israel issuance issue issuing Issus Istanbul isthmus Istiophoridae
  Istiophorus Isuprel Isuridae Isurus Italia italic Italic Italy itch itchiness itching item
  itemisation itemization iteration iterative Ithaca Ithaki Ithunn itinerary itineration
  itraconazole IUD ivory IVP Ivry IW Iwo Ixia Ixobrychus Ixodes Ixodidae Iyar Iyyar Izanagi Izanami
  izar Izmir izzard j jab Jabalpur jabber jabbering jabberwocky jabbing jabot jacinth jackboot
  jacket jackknife jacklight jacks jackscrew Jacksonia Jacksonville jackstones jackstraw jackstraws
  Jacobinism jaconet jacquard Jacquinia jactation jactitation Jaculus jadeite jadestone Jaffa jag
  Jagannath Jagannatha Jagatai Jagganath jaggary jaggedness jaggery jagghery Jaghatai Jahvey Jahweh
  jail jailbreak jailhouse Jakarta jakes Jalalabad jalousie Jamaica jamb jambeau jamboree Jambos
  Jamesonia Jamestown jammer jammies jamming jampan Jan jangle Jansenism January Janus japan Japan
  jape japery jarful jargon jargoon Jasminum Jason jasper Jassidae Jatropha jaundice jaunt
  jauntiness Java javelin jaw jawbone Jayshullah jazz JDAM jealousy jean Jeddah jeer jeering jehad
  Jehovah jejuneness jejunitis jejunity jejunoileitis jejunostomy jejunum jellaba JEM jemmy Jena
  jeopardy jeremiad Jerevan Jerez Jericho jerkin jerkiness jerking jersey Jersey Jerusalem jest
  Jesuitism Jesuitry Jeth jetsam jetty jewellery jewelry Jewry JHVH JI jiao jib jibboom jibe Jidda
  Jiddah jiffy jig jiggermast jiggle jihad jillion jimmy Jinghpaw Jinghpo jingle jingoism Jinja
  jinks jinnee jinni Jirga Jirrbal jitter jitterbug jitteriness jitters jiujitsu jive jnd job
  jobbery jobcentre Jocasta jockstrap jocoseness jocosity jocularity jocundity jodhpur jodhpurs jog
  jogging joggle Johannesburg join joinery joining joint jointer jointure joist joke jollification
  jolliness jollity jolt Jonesboro Joppa Jordanella joss jostle jostling Josue jot jotter jotting
  Jotun Jotunn joule jounce journal journalese journalism journey journeying joust Jove joviality
  jowl joy joyfulness joylessness joyousness joyride joystick JRA Juarez Jubbulpore jubilance
  jubilancy jubilation jubilee Juda Judaea Judaica judas Judea judgement Judges judgeship judging
  judgment judicatory judicature judiciary judiciousness judo jugale jugful juggernaut Juggernaut
  juggle jugglery juggling Juglandaceae Juglandales Juglans Jugoslavija jugular juiciness jujitsu
  juju jujutsu juke July jump jumpiness jumping jumpstart jumpsuit Juncaceae Juncaginaceae junction
  juncture Juncus June Juneau Jungermanniaceae Jungermanniales jungle Juniperus junketing junkyard
  Juno junta junto Jupiter Jurassic jurisdiction jurisprudence justice justification justness jut
  jute Jutish Jutland jutting juvenescence juvenility juxtaposition Jyaistha Jylland Jynx k Ka Kaaba
  kabala Kabala kabbala Kabbala kabbalah Kabbalah kabbalism Kabbalism Kabul Kach Kachin Kachinic
  Kadai Kadikoy kaffiyeh Kafiri Kafocin kaftan Kahoolawe kainite kainogenesis Kakatoe Kakemono
  Kalahari Kalamazoo kalansuwa Kalapooian Kalapuyan Kalashnikov kaleidoscope kalemia Kali kalian
  Kalimantan kaliuresis Kalki Kalotermes Kalotermitidae kalpac Kaluga kaluresis Kama Kamarupan
  Kamasutra Kamba kameez Kamet Kami Kampala kampong Kampuchea kanamycin Kananga Kanara Kanchanjanga
  Kanchenjunga Kandahar Kandy Kannada Kansu Kantrex kanzu Kaochlor kaolin kaoline kaolinite kaon
  Kaopectate kapeika kaph kappa Kapsiki karabiner Karachi Karakoram karaoke karat karate Karbala
  Karelia Karen Karenic karma Karnataka Kartik Kartikeya Karttika Karttikeya karyokinesis karyolysis
  karyon karyoplasm karyotype kasbah Kashmir kat katabolism katamorphism Katar Katharevusa katharobe
  katharometer katharsis Kathmandu Katmandu Katowice Katsina Katsuwonidae Katsuwonus katzenjammer
  Kauai Kaunas Kavrin kayo Kazakhstan Kazakstan kazoo kb kB kbit KBO kc Keb Kechuan keel keelson
  keen keenness keeping keepsake Keflex Keflin Keftab kegful keister keloid kelp kelpy kelter kelvin
  Kemadrin ken Kendal Kennedia Kennedya kennel Kennewick kenning keno kenogenesis Kentish Kentucky
  Kenya Kenyapithecus kepi Kera keratalgia keratectasia keratin keratinisation keratinization
  keratitis keratoacanthoma keratocele keratoconjunctivitis keratoconus keratoderma keratodermia
  keratohyalin keratoiritis keratomalacia keratomycosis keratonosis keratonosus keratoplasty
  keratoscleritis keratoscope keratoscopy keratosis keratotomy kerb Kerbala Kerbela kerbstone
  kerchief kerfuffle kerion kern kernel kernicterus kernite kerugma kerygma Ketalar ketamine
  ketoacidosis ketoaciduria ketohexose ketone ketonemia ketonuria ketoprofen ketorolac ketose
  ketosis ketosteroid kettledrum kettleful Ketubim key keyboard keycard keyhole Keynesianism keynote
  keypad keystone keystroke kg Khabarovsk khaddar khadi khaki khakis khamsin Khamti khanate Kharkiv
  Kharkov Khartoum khat Khaya Khepera khi khimar Khios Khoikhoi Khoikhoin Khoisan khoum Khowar Khuen
  khukuri kHz ki Ki KiB kibe kibibit kibibyte kibit Kichaga kick kickback kicking kickoff kicksorter
  kickstand kidnapping kidney kidskin kieselguhr kieserite Kiev Kigali Kiggelaria Kikladhes
  kilderkin kiley Kilimanjaro kill kiln kilo kilobit kilobyte kilocalorie kilocycle kilogram
  kilohertz kiloliter kilolitre kilometer kilometre kiloton kilovolt kilowatt Kilroy kilt kilter
  Kimberley kimberlite kimono kina kinaesthesia kinaesthesis kinanesthesia kinase Kinchinjunga
  kindheartedness kindliness kindling kindness kindred kinematics kinescope kinesiology kinesis
  kinesthesia kinesthesis kinesthetics kinetics kinetochore Kinetoscope kinetosis kinfolk kingbolt
  kingdom kingship Kingston Kingstown kinin kink Kinosternidae Kinosternon kinsfolk Kinshasa kinship
  Kinyarwanda kiosk kip Kirghizia Kirghizstan Kirgizia Kirgizstan Kiribati kirk Kirkia Kirkuk kirpan
  kirtle Kishar Kishinev Kislev kismat kismet kissing Kisumu Kiswahili Kitakyushu kitchen
  kitchenette kitchenware kith kitsch kittee Klaipeda Klavier klaxon klebsiella Kleenex kleptomania
  klick klondike Klondike Klorvess Klotho kludge klystron Klyuchevskaya km knack knavery knee
  kneecap kneel kneeling kneepan knell Knesset Knesseth knickerbockers knickers knickknack
  knickknackery Knightia knightliness knit knitting knitwear knitwork knob knobble knobkerrie
  knobkerry knock knockdown knocking knockoff knoll Knossos knot knothole knottiness knout know
  knowing knowingness knowledge knowledgeability knowledgeableness Knoxville knuckle knuckleball
  knucklebones knuckler knuckles knucks KO koan Kobe Kobenhavn kobo Kobus Kochia Koellia Kogia kohl
  koine Koine Kola Kolami Kolkata Kolkwitzia Koln Kolonia Konakri Kongo Konqueror kopeck kopek
  kopiyka kopje koppie kor Koran Kordofan Kordofanian Kore Korea Korinthos koruna kos Kosovo
  Kosteletzya Kotex koto Kotoko kotow Kovna Kovno Koweit kowtow kph Kr KR kraal kraft Krakatao
  Krakatau Krakatoa Krakau Krakow kraurosis kremlin Kremlin kris Krishna Krishnaism Kriti krona
  krone kroon krummhorn Krypterophaneron krypton KS kt Kuangchou Kuchean kudos Kuenlun Kuki
  Kulanapan Kulun Kumasi Kunlun kunzite Kurdish Kurdistan Kuroshio Kursk kurta kuru kurus Kurux
  kutch Kuvi Kuwait kV kW Kwa kwacha kwai Kwajalein Kwangchow Kwangju Kwangtung Kwannon kwanza
  Kwanza Kwanzaa kwashiorkor kwela Kwell KY kyanite kyat kylie kymograph Kyoto Kyphosidae kyphosis
  Kyphosus Kyrgyzstan Kyushu Kyyiv l la La laager lab Labanotation labdanum label labetalol labial
  Labiatae labiodental labium Lablab laboratory laboriousness Labrador Labridae labrocyte Laburnum
  labyrinth labyrinthitis Labyrinthodonta Labyrinthodontia lac Laccopetalum lace laceration Lacerta
  Lacertidae Lacertilia lacewood lacework Lachesis Lachnolaimus lachrymation lachrymator lack
  Laconia laconicism laconism lacquer lacquerware lacrimation lacrimator lacrosse Lactaid
  lactalbumin Lactarius lactase lactate lactation lacteal lactifuge Lactobacillaceae lactobacillus
  Lactobacteriaceae lactogen Lactophrys lactose lactosuria Lactuca lacuna ladanum ladder Ladin
  lading Ladino ladylikeness Ladyship Laertes laetrile laevulose lag lagan Lagarostrobus Lagenaria
  lagend Lagenophera lagerphone Lagerstroemia lagging Lagidium lagniappe Lagodon Lagomorpha
  lagophthalmos Lagopus Lagorchestes Lagos Lagostomus Lagothrix Laguncularia lah lahar Lahore Lahu
  lair laity Laius lakefront Lakeland lakeshore lakeside lakh Lakshmi Lallans lallation lally lam
  Lama Lamaism Lamarckism lamasery lambda lambdacism lambency lambert Lambertia Lambis lambrequin
  lambskin lamedh lamella Lamellibranchia Lamellicornia lameness lament lamentation Lamentations
  lamia Lamiaceae lamina Laminaria Laminariaceae Laminariales laminate lamination laminectomy
  laminitis Lamisil Lamium lamivudine Lammas Lammastide Lamna Lamnidae lamp lampblack lamphouse
  lamplight lampoon lamppost Lampridae Lampris Lampropeltis lampshade Lampyridae LAN lanai Lanai
  Lancashire Lancaster lance Lancelot lancers lancet Lanchou Lanchow land Lander landfall landfill
  landholding landing landler landline landmark landmass landscape landscaping landside landslide
  landslip Landsmaal Landsmal lane langbeinite langley Langside langsyne language languor laniard
  Laniidae Lanius lankiness Lanoxin Lansing lantern lanthanide lanthanoid lanthanon Lanthanotidae
  Lanthanotus lanthanum lanugo lanyard Lanzhou Laocoon Laos lap laparocele laparoscope laparoscopy
  laparotomy lapboard lapel lapful lapidation Lapland Laportea lappet Lappic lapping Lappish
  Lappland Lappula lapse lapsing Laputa Laramie larboard larcenous larceny lard Lardizabala
  Lardizabalaceae Laredo large largeness largess largesse larghetto largo lari Lari lariat
  Laricariidae Laridae Larium Larix Larodopa Larotid Larrea Larus Larvacea larvacide larvicide
  laryngectomy laryngismus laryngitis laryngopharyngitis laryngopharynx laryngoscope laryngospasm
  laryngostenosis laryngotracheobronchitis larynx Lascar Lascaux lasciviousness LASEK laser lash
  lashing lashings LASIK Lasiocampa Lasiocampidae Lasiurus Lasix Lassa lassitude lasso last Lastex
  Lasthenia lastingness Lastreopsis lat latakia Latakia latch latchet latchkey latchstring lateen
  latency lateness lateral lateralisation laterality lateralization Lateran laterite Lates latest
  latex lath lathee lather lathi Lathyrus laticifer Latimeria Latimeridae Latinae Latinesce Latinism
  latitude Latium Latona latria latrine Latrodectus lats latten latter lattice latticework Latvia
  laudability laudableness laudanum Laudo laugh laughter launcher launching launchpad launderette
  laundering Laundromat laundry Lauraceae Laurasia laurels Laurus Lausanne lav lava lavage lavalava
  lavalier lavaliere lavalliere Lavandula Lavatera lavation lavatory lavishness law lawcourt
  lawfulness lawlessness lawmaking lawn lawrencium Laws lawsuit Lawton laxation laxative laxity
  laxness lay layby layer layette Layia laying layoff layout layover layup lazaret lazarette
  lazaretto laziness Lazio lazuli lazuline lb LCD lcm LDL LE lea leach leaching lead leaders
  leadership leading leaf leafage leafing leaflet leafstalk leak leakage leakiness Leander leaner
  leaning leanness leap leapfrog leaping learnedness learning lease leasehold leash least leather
  leatherette leatherwork leaven leavening leaving Lebanon lebensraum Lebistes lecanora Lecanoraceae
  Leccinum Lechanorales lechatelierite lecherousness lechery lecithin lectern lectin lecture
  lectureship lecturing Lecythidaceae LED Leda lede lederhosen ledge ledger Ledum lee Leeds leer
  lees leeward leeway leflunomide left leftfield leftism leftover leg legacy legalese legalisation
  legalism legality legalization legateship legend leger legerdemain legerity legging leghorn
  legibility leging legionella legislating legislation legislatorship legislature legitimacy
  legitimation Lego legs Leguminosae lei Leicester Leicestershire Leiden leiomyoma leiomyosarcoma
  Leiopelma Leiopelmatidae Leiophyllum Leipzig Leishmania leishmaniasis leishmaniosis leister
  leisure leisureliness leitmotif leitmotiv Leitneria Leitneriaceae lek Lemaireocereus lemma Lemmus
  Lemna Lemnaceae lemniscus Lemnos lempira Lemuridae Lemuroidea lending lengthening lengthiness
  lenience leniency Leningrad Leninism lenitive lenity Lennoaceae lens Lens lense Lent Lententide
  Lentia Lentibulariaceae lenticel lentigo Lentinus Leon leone Leonotis Leontocebus Leontodon
  Leontopodium Leonurus Leopoldville leotard leotards Lepadidae Lepanto Lepas Lepechinia Lepidium
  Lepidobotryaceae Lepidochelys lepidocrocite Lepidocybium Lepidodendraceae Lepidodendrales
  lepidolite lepidomelane lepidophobia Lepidoptera lepidopterology lepidoptery Lepidosauria
  Lepidothamnus lepiota Lepiotaceae Lepisma Lepismatidae Lepisosteidae Lepisosteus Lepomis Leporidae
  leprechaun leprosy Leptarrhena Leptinotarsa Leptodactylidae Leptodactylus Leptoglossus
  leptomeninges leptomeningitis lepton Leptopteris Leptoptilus leptospira leptospirosis
  leptosporangium leptotene Leptotyphlopidae Leptotyphlops Lepus Ler leresis lesbianism Lesbos
  Lescol lesion Lesotho Lesquerella lessening lesson Lesvos let letdown lethality lethargy Leto
  letter lettercard letterhead lettering letterpress letters letting Lettish letup leu Leucadendron
  leucaemia Leucaena Leucanthemum leucine Leuciscus leucocyte leucocytosis leucocytozoan
  leucocytozoon Leucogenes leucoma leucopenia leucotomy Leuctra leukaemia leukemia Leukeran
  leukocyte leukocytosis leukoderma leukoencephalitis leukoma leukopenia leukotomy lev levallorphan
  Levant levanter levator levee level leveling lever leverage leveraging leviathan levirate levis
  Levisticum levitation Leviticus Levitra levity levodopa levorotation levulose levy lewdness
  Lewisia Lewiston lexeme lexicalisation lexicalization lexicography lexicology lexicon
  lexicostatistics Lexington lexis ley Leycesteria Leyden Leymus Leyte LF LGB LGV Lhotse li Li
  liabilities liability liaison Liakoura Liao Liatris libation libel liberalisation liberalism
  liberality liberalization liberalness liberation Liberia libertarianism liberty libido Libocedrus
  librarianship library libration libretto Libreville Libritabs Librium Libya licence license
  licentiousness Lichanura lichen Lichenales Lichenes lichgate licitness lick licking lid lidar lido
  Lidocaine lie Liechtenstein lied Liege Liepaja Lietuva lieu lieutenancy life lifelessness lifeline
  lifesaving lifespan lifestyle lifetime lifework LIFO lift liftman liftoff ligament ligan ligand
  ligation ligature light Light lightbulb lightening lighterage lightheadedness lightheartedness
  lighthouse lighting lightlessness lightness lightning lightsomeness ligne lignin lignite lignum
  Ligularia ligule Liguria Ligustrum like likelihood likeliness likeness likening liking likuta
  lilangeni Liliaceae Liliales Liliidae Liliopsida Lilith Lilium Lille Lilliput Lilliputian Lilo
  Lilongwe lilt Lima Limacidae Limanda Limax limb limbers limbo limbus Limeira limekiln limelight
  limen Limenitis limerick Limerick limestone Limicolae limit limitation limiter limiting
  limitlessness limning Limnobium Limnocryptes Limnodromus limnology Limnos limonene limonite
  Limonium Limosa Limousin limp limpidity limping limpness Limulidae Limulus linac Linaceae linage
  Linanthus Linaria linchpin Lincocin Lincolnshire lincomycin lindane Lindera Lindesnes Lindheimera
  lindy line lineage lineament linearity lineation linecut linemen linen liner lineup lingam
  lingerie lingering lingo lingua lingual Lingualumina linguistics liniment linin lining link
  linkage links linkup Linnaea lino linocut linoleum linseed linstock lint lintel Linum linuron
  Linux Linz Liomys Liopelma Liopelmidae lip lipaemia Liparidae Liparididae Liparis lipase lipectomy
  lipemia lipid lipidaemia lipide lipidemia lipidosis Lipitor lipochondrodystrophy lipogram lipoid
  lipoidaemia lipoidemia lipoma lipomatosis lipoprotein liposarcoma Liposcelis liposome liposuction
  Lipotyphla lipreading lipstick Liquaemin liquefaction Liquidambar liquidation liquidiser liquidity
  liquidizer liquidness Lir lira Liriodendron Liriope Lisboa Lisbon lisinopril lisle lisp
  lissomeness list listening Listera listeria listeriosis listing listlessness Lisu lit litany
  Litany litas liter literacy literal literalism literalness literature Lithane litheness lithiasis
  lithium Lithocarpus Lithodidae lithoglyptics lithograph lithography lithology lithomancy Lithonate
  Lithophragma Lithospermum lithosphere lithotomy Lithuania lithuresis litigation litigiousness
  litmus Litocranius litoral litotes litre litter little littleness littoral Littorina Littorinidae
  liturgics liturgiology liturgy Liturgy livedo liveliness liveness Liverpool liverwort livery
  lividity lividness Livistona Livonia Ljubljana llano LLB LLD LLM LLud Llullaillaco Llyr lm load
  loading loads loadstar loadstone Loafer loafing loam loan loanblend loaning loanword Loasaceae
  loathing loathsomeness lob Lobata lobbyism lobe lobectomy Lobeliaceae Lobipes Lobito Lobotes
  Lobotidae lobotomy Lobularia lobularity lobule locale localisation localism locality localization
  locating location locative lock lockage lockdown locking lockjaw locknut lockout lockring lockstep
  lockstitch lockup locoism locomotion locule loculus locus Locusta Locustidae locution lode
  lodestar lodestone lodgement lodging lodgings lodgment Lodine Lodz loess Loestrin Lofortyx Lofoten
  loft loftiness log logagraphia Logan Logania Loganiaceae logarithm logbook loge loggia logginess
  logging logic logicality logicalness logicism loginess logion logistics logjam logo logogram
  logograph logomachy logomania logorrhea Logos logotype logrolling Logrono lohan loincloth loins
  Loiseleuria Loki Lolium Lolo Loloish Lomariopsidaceae Lombardia Lombardy Lome loment Lomogramma
  Lomotil lomustine Lonas Lonchocarpus loneliness lonesomeness longanimity longbow longevity
  longhand longing longitude longness longshot longsightedness longueur longways longyi Lonicera
  Loniten loo loofa look looking lookup loonie loop loophole looping looseness loosening looting
  lope Lophiidae Lophius Lophodytes Lopholatilus Lophophora Lophophorus Lophosoria Lophosoriaceae
  Lopid lopper Lopressor lopsidedness loquaciousness loquacity Loranthaceae Loranthus lorazepam
  lorchel lordliness lordolatry lordosis lordship Lordship lore Lorelei Lorfan lorgnette lorica
  Loricata Loriinae Lorisidae Lorraine losings loss losses lot Lota Lothringen loti lotion lots
  lottery lotto Lotus lotusland loudness loudspeaker Louisiana Louisville lounge loungewear loupe
  lousiness louver louvre Louvre lovastatin love loveliness lovemaking loveseat lovesickness
  lovingness Lovoa low lowboy lower lowercase lowering lowland Lowlands lowliness lowness loxapine
  Loxia Loxitane Loxodonta loxodrome Loxoma Loxomataceae Loxostege loyalty Loyang Lozal LP Lr LSD
  LTM LTTE Lu Luanda luau Lubavitch Lubbock lube Lubeck Lublin lubricant lubrication lubricator
  lubricity Lubumbashi Lucania Lucanidae lucidity lucidness lucifer Lucifer luciferin Lucilia Lucite
  luck luckiness Lucknow lucrativeness lucubration Luda Ludian ludo lues Lufengpithecus luff Lufkin
  lug Lug LuGanda Luger Lugh luging lugsail lugubriousness Luik lukewarmness lull lullaby Luluabourg
  lumbago lumber lumbering lumbermill lumberyard lumbus lumen Luminal luminance luminescence
  luminism luminosity luminousness lumma lump lumpectomy Lumpenus Luna lunacy Lunaria lunation
  lunching lunchroom lunchtime Lund Lunda lunette lung lunge lungi lungyi lunula lunule Luo Luoyang
  Lupinus lupus Lupus lurch lure luridness Lusaka Lusatian Luscinia lusciousness lushness Lushun
  Lusitania lust luster lusterlessness lusterware lustfulness lustiness lustre lustrelessness
  lustrum Luta lute lutecium lutein lutetium Lutheranism luting Lutjanidae Lutjanus Lutra Lutrinae
  Lutzen Luvaridae Luvarus Luvian Luwian lux luxation Luxembourg Luxemburg Luxor luxuria luxuriance
  luxuriation luxuriousness luxury Luyia Luzon lwei lx Lyallpur Lycaena Lycaenidae Lycaeon
  lycanthrope lycanthropy lychgate Lycia Lycian Lycium lycopene Lycoperdaceae Lycoperdales
  Lycoperdon Lycopersicon Lycopersicum Lycophyta Lycopodiaceae Lycopodiales Lycopodiate Lycopodineae
  Lycopodium Lycopsida Lycopus Lycosa Lycosidae Lydia Lydian lye Lygaeidae Lyginopteridales
  Lyginopteris Lygodium Lygus lying Lymantria Lymantriidae lymphadenitis lymphadenoma
  lymphadenopathy lymphangiectasia lymphangiectasis lymphangiogram lymphangiography lymphangioma
  lymphangitis lymphedema lymphoblast lymphocyte lymphocytopenia lymphocytosis lymphogranuloma
  lymphography lymphokine lymphoma lymphopenia lymphopoiesis lymphuria Lynchburg lynching lynchpin
  Lyon Lyonia Lyonnais Lyons lyophilisation lyophilization lypressin Lyra lyre lyric lyricality
  lyricism Lyrurus Lysichiton Lysichitum Lysiloma Lysimachia lysin lysine lysinemia lysis
  lysogenicity lysogenisation lysogenization lysogeny Lysol lysosome lysozyme lyssa lyssavirus
  Lythraceae Lythrum m mA Maalox maar Maarianhamina mac Macaca macadam Macao Macau Mace Macedon
  Macedonia maceration MacGuffin Machaeranthera machete Machiavellianism machicolation Machilidae
  machination machismo machmeter macintosh mack mackintosh mackle Macleaya Maclura Macon Macowanites
  macrame macrencephaly macro macrobiotics Macrocephalon macrocephaly Macrocheira Macroclemys
  macrocosm macrocyte macrocytosis Macrodactylus Macrodantin macroeconomics macroevolution macroglia
  macroglossia macromolecule macron Macronectes macrophage Macropodidae Macropus Macrorhamphosidae
  macrosporangium macrospore Macrothelypteris Macrotis Macrotyloma Macrouridae Macrozoarces
  Macruridae macula maculation macule Madagascar Madeiras madhouse Madia madness Madoqua madras
  Madras Madreporaria Madrid madrigal Maeandra maelstrom Mafa maffia Maffia mafia Mafia mag Magadhan
  magenta Magenta Magh Magha Maghreb Magi magic Magicicada magistracy magistrature maglev magma
  magnanimity magnanimousness magnesia magnesite magnesium magnet magnetics magnetisation magnetism
  magnetite magnetization magnetograph magnetohydrodynamics magnetometer magneton magnetosphere
  magnetron Magnificat magnification magnificence magnifier magniloquence magnitude Magnoliaceae
  Magnoliidae Magnoliophyta Magnoliopsida Magyarorszag Mahabharata Mahabharatam Mahabharatum
  Maharashtra Mahayanism Mahdism Mahgrib mahjong mahlstick Mahonia Mahratti Maia Maianthemum
  maidenhead maidenhood maidenliness maidhood maidism Maiduguri mail maildrop mailing maillot Maine
  mainland mainmast mainsail mainsheet mainspring mainstream maiolica maisonette maisonnette
  Maitreya Maja majesty Majidae majolica Majorana Majorca majority majuscule MAK Makaira Makalu make
  Makedonija makeover Maker makeready makeshift makeup makeweight Makin making Malabo malabsorption
  Malacanthidae malacca malachite malacia Malaclemys malacology Malaconotinae Malacopterygii
  Malacosoma Malacostraca Malacothamnus maladjustment maladroitness malady Malaga malaise malaprop
  malapropism malar malaria malarkey malarky Malathion Malawi Malaxis Malaya Malayalam Malaysia
  Malcolmia Maldives Maldon Male maleate malediction maleficence maleness Maleseet malevolence
  malevolency malfeasance malformation malfunction Mali malice maliciousness malignance malignancy
  malignity malignment malingering mall malleability mallet malleus Mallophaga Mallotus Malmo
  malnourishment malnutrition malocclusion malodor malodorousness malodour Malopterurus Malosma
  Malpighia Malpighiaceae malposition malpractice MALS Malta malted maltha Malthusianism Malti
  maltose maltreatment Malus Malva Malvaceae Malvales Malvastrum Malvaviscus malversation Mama mambo
  mamilla Mammalia mammalogy Mammea mammilla mammogram mammography mammon Mammon mammothermography
  Mammut Mammuthus Mammutidae Man manacle manageability manageableness management managership
  Managua Manama manana Manannan manat Manawydan Manawyddan Manchester Manchuria Manda Mandaeanism
  mandala Mandalay mandamus Mandara Mandarin mandate Mande Mandeanism Mandelamine Mandevilla
  mandible mandibula mandola mandolin Mandragora mandrel mandril Mandrillus Manduca manduction mane
  maneuver maneuverability manfulness manganate manganese manganite mange Mangifera manginess mangle
  mangonel Manhattan manhole manhood manhunt mania Manichaeanism Manichaeism manicure Manidae
  manifest manifestation manifesto manifold Manihot manila Manila Manilkara manilla manioca
  manipulability manipulation Manipur Maniraptora Manis Manitoba Mankato manliness manner mannerism
  manners Mannheim mannitol manoeuvrability manoeuvre manometer manor mansard manse mansion
  manslaughter Manteidae mantel mantelet mantelpiece Manteodea mantichora manticora manticore
  Mantidae mantiger mantilla Mantinea Mantineia Mantispidae mantissa mantle mantlepiece mantlet
  Mantophasmatodea mantra mantua manual manubrium manufactory manufacture manufacturing manumission
  manure manus manuscript MAO MAOI Maoism Maori map mapmaking mapping MapQuest Maputo maquiladora
  mar Mar Mara maraca Maracaibo Maracay Marantaceae Marasmius marasmus Marathi marathon Marathon
  Marattia Marattiaceae Marattiales maraud marble marbleisation marbleising marbleization
  marbleizing marbles marbling marcel march March MArch Marchantia Marchantiaceae Marchantiales
  Marche Marches marching marchland Marcionism Marduk Marengo Margasivsa margin marginalia
  marginalisation marginality marginalization Marginocephalia marginocephalian maria Marianas
  Mariehamn marimba marina marionette Mariposan mariticide Maritimes mark marker marketing
  marketplace marking markka marksmanship marl marline marlinespike marlingspike marlinspike marlite
  marlstone Marmota Maroc marocain Marplan marque marquee marqueterie marquetry Marrakech Marrakesh
  marriage marriageability marrowbone Marrubium Marruecos Mars Marseillaise marseille Marseille
  Marseilles marsh marshalship marshland Marsilea Marsileaceae Marsupialia marsupium mart martensite
  Martes Martian martingale Martinique Martinmas Martyniaceae martyrdom Marut marvel Marxism
  Maryland Masa Masai mascara mascot masculine masculinisation masculinity masculinization maser
  Maseru Mashhad Mashi mashie Mashriq masjid mask masking masochism Masonite masonry Masora Masorah
  Masqat masque masquerade mass Mass massacre massage Massawa masse masses masseter massicot
  massicotite massif massiveness mastaba mastabah mastalgia mastectomy mastering masterpiece
  mastership masterstroke mastery masthead mastication Masticophis Mastigomycota Mastigomycotina
  Mastigophora mastigophoran mastigophore Mastigoproctus mastitis mastocyte mastoid mastoidal
  mastoidale mastoidectomy mastoiditis mastopathy mastopexy Mastotermes Mastotermitidae masturbation
  mat Matabele Matakam Matamoros match matchboard matchbook matchet matchlock matchmaking matchstick
  matchup matchwood material materialisation materialism materiality materialization materiel
  maternalism maternity mates math mathematics maths matinee mating matins matriarchate matriarchy
  matric Matricaria matriculation matrilineage matrimony matrix matronymic matsyendra matt matte
  matter Matterhorn Matteuccia Matthiola matting mattock mattress maturation maturement matureness
  maturity Maui maul maulers maulstick maund Maundy Mauritania Mauritanie Mauritius mausoleum mauve
  Mavik maw mawkishness Mawlamyine max maxi maxilla maxillary maxim maximation maximisation
  maximization maximum Maxostoma maxwell Maxzide Mayaca Mayacaceae Mayas Mayday Mayenne Mayetiola
  mayhem mayidism mayoralty maypole Mazama Mazatlan Mazdaism maze mazopathy mazurka Mb MB MBA
  Mbabane MBD Mbeya Mbit Mbundu Mc McAlester McAllen McCarthyism mcg McGuffin Md MDiv MDMA meadow
  meagerness meagreness mealie mealtime mean meander meaning meaningfulness meaninglessness meanness
  meantime meanwhile mearstone measles measurability measure measurement measuring meatpacking
  meatus Mebaral mebendazole mebibit mebibyte mecca Mecca Meccano mechanics mechanisation mechanism
  mechanization Mecholyl meclizine meclofenamate Meclomen meconium Meconopsis Mecoptera MEd medal
  Medan meddlesomeness meddling Medea Medellin medevac Medford mediacy median mediant mediastinum
  mediateness mediation Medicago Medicaid medical medicament Medicare medication Medici medicine
  mediety medina Medina Medinilla meditation meditativeness medium medivac MEDLARS medley MEDLINE
  medulla Medusa meed meekness meerestone meerschaum meet meeting meetinghouse mefloquine Mefoxin
  meg megabit megabucks megabyte megacardia megacephaly Megachile Megachilidae Megachiroptera
  megacolon megacycle megadeath Megaderma Megadermatidae Megaera megaflop megahertz megahit
  megakaryocyte megalith Megalobatrachus megaloblast megalocardia megalocephaly megalocyte
  megalohepatia megalomania Megalonychidae megalopolis Megaloptera Megalosauridae megaphone
  Megapodiidae Megapodius Megaptera megasporangium megaspore megasporophyll Megatheriidae
  Megatherium megaton megawatt megillah Megillah megohm megrim megrims meiosis meitnerium MEK
  melaena melagra melamine Melampodium Melampsora Melampsoraceae melancholia Melanerpes Melanesia
  melange melanin melanism Melanitta melanoblast melanocyte melanoderma Melanogrammus melanoma
  Melanoplus melanosis Melanotis Melanthiaceae melasma Melastoma Melastomaceae Melastomataceae
  Melbourne meld Meleagrididae Meleagris melee melena Meles Melia Meliaceae Melicocca Melicoccus
  Melicytus Melinae melioration meliorism Meliphagidae Melissa Mellaril Mellivora mellowing
  mellowness Melocactus melodiousness melodrama melody Melogale Meloidae Melolontha Melolonthidae
  Melophagus Melopsittacus Melospiza melphalan Melpomene melt meltdown melting Melursus mem
  membership Membracidae membrane membranophone meme Memel memento memo memoir memorabilia
  memorability memoranda memorandum memorial memorialisation memorialization memorisation
  memorization memory Memphis menace menagerie menarche mend mendacity mendelevium Mendelianism
  Mendelism mendicancy mendicity mending Menelaus menhir meninges meningioma meningism meningitis
  meningocele meningoencephalitis meninx Menippe meniscectomy Meniscium meniscus Menispermaceae
  Menispermum Mennonitism menopause Menopon menorah Menorah menorrhagia Menotyphla Mensa menses
  menstruation menstruum mensuration mentalism mentality mentation Mentha menthol Menticirrhus
  mention mentum Mentzelia Menura Menurae Menuridae Menyanthaceae Menyanthes Menziesia meow
  mepacrine meperidine Mephaquine mephenytoin Mephistopheles Mephitinae mephitis Mephitis
  mephobarbital Meprin meprobamate meq meralgia merbromine mercantilism mercaptopurine Mercedario
  Mercenaria merchandise merchandising merchantability mercifulness mercilessness Mercurialis
  Mercurochrome mercury Mercury mercy merestone meretriciousness merger Merginae merging Mergus
  mericarp Merida meridian Meridian meringue Meriones meristem merit meritocracy meritoriousness
  Merlangus Merlin merlon Merluccius mermaid merman Merodach meromelia meronym meronymy Meropidae
  Merops merozoite merriment merriness merrymaking Mertensia Merthiolate Meryta mesa Mesa
  mesalliance Mesantoin Mesasamkranti mescaline Mesembryanthemum mesencephalon mesenchyme mesentery
  mesh Meshed meshing meshugaas meshwork mesmerism Mesoamerica mesoblast mesocarp mesocolon
  Mesocricetus mesoderm Mesolithic mesomorphy meson mesophyron Mesopotamia mesosphere mesothelioma
  mesothelium mesotron Mesozoic Mespilus message messaging messiahship Messidor Messina messiness
  messuage Mesua metabolism metabolite metacarpal metacarpus metacenter metacentre metacyesis
  metadata metagenesis metaknowledge metal metalanguage metalepsis metallic metallurgy metalware
  metalwork metalworking metalworks metamathematics metamere metamorphism metamorphopsia
  metamorphosis metaphase metaphor metaphysics metaphysis metaproterenol metarule metastability
  metastasis metatarsal metatarsus Metatheria metathesis Metazoa mete metempsychosis metencephalon
  meteor meteorite meteoroid meteorology meteortropism meter meterstick metformin meth methacholine
  methadon methadone methamphetamine methanal methane methanogen methapyrilene methaqualone
  metharbital Methedrine methenamine methicillin methionine methocarbamol method methodicalness
  Methodism methodology methotrexate methyl methylbenzene methyldopa methylene
  methylenedioxymethamphetamine methylphenidate metical meticulosity meticulousness metier metonym
  metonymy metopion metoprolol metralgia Metrazol metre metrestick metric metrication metrics
  metrification metritis metrology metronidazole metronome metronymic metropolis metroptosis
  metrorrhagia Metroxylon mettle mettlesomeness Metycaine Mevacor mews Mexicali Mexico mexiletine
  Mexitil mezereum mezuza mezuzah mezzanine mezzotint MF MFA MFLOP mg Mg mho MHz mi miaou miaow
  miasm miasma miaul MiB Mibit mica Micawber micelle Michael Michaelmas Michaelmastide mickle
  miconazole microbalance microbar microbe microbiology microbrachia microbrewery Microcentrum
  microcephalus microcephaly microchip Microchiroptera microcircuit Micrococcaceae Micrococcus
  microcode microcosm microcyte microcytosis Microdesmidae Microdipodops microdot microeconomics
  microelectronics microevolution microfarad microfiche microfilm microfossil microgauss microglia
  microgliacyte microgram Microgramma Microhylidae Micromeria micrometeor micrometeorite
  micrometeoroid micrometer micrometry micromicron micromillimeter micromillimetre Micromyx micron
  Micronase Micronesia Micronor microorganism micropaleontology micropenis microphage microphallus
  microphone microphoning microphotometer Micropogonias microprocessor Micropterus micropyle
  microradian microscope Microscopium microscopy microsecond microseism microsome Microsorium
  microsporangium microspore microsporidian microsporophyll Microsporum Microstomus Microstrobos
  microsurgery Microtaggant microtome microtubule Microtus microvolt microwave Microzide Micruroides
  Micrurus micturition midafternoon midair Midas midazolam midbrain midday midden middle
  middlebreaker middling middy Mideast midfield Midgard Midi midiron midland Midland midline
  midnight midplane midpoint Midrash midrib midriff midsection midst midstream midsummer midterm
  midvein midwatch midway Midway midweek Midweek Midwest midwifery midwinter mien mifepristone miff
  mightiness migraine mihrab Mikania mike mikvah mil milage Milan Milano mildew mildness mileage
  mileometer milepost milestone miliaria milieu militainment militance militancy militarisation
  militarism militarization milium milkcap milkshake millboard milldam millenarianism millenarism
  millenary millennium millenniumism millerite milliammeter milliampere milliard millibar millicurie
  millidegree milliequivalent millifarad milligram millihenry milliliter millilitre millime
  millimeter millimetre millimicron milline millinery milling million millionth milliradian
  millisecond millivolt millivoltmeter milliwatt millrace millrun millstone millwheel millwork
  milometer Milontin Miltonia Miltown Milvus Milwaukee Mimamsa mimeo mimeograph mimesis mimicry
  Mimidae Mimir Mimosaceae Mimosoideae Mimus min Min minaret mincer mind Mindanao Minden mindfulness
  mindlessness Mindoro mindset mine minefield minelaying mineral mineralogy Minerva mineshaft
  minesweeping Ming minge minginess mingling mini miniature miniaturisation miniaturization minibar
  minim minimalism minimisation minimization minimum minimus mining Minipress miniskirt ministration
  minisub minisubmarine minium miniver mink Minneapolis Minnesota Minocin minocycline minority Minos
  Minotaur minoxidil Minsk minster mintmark Minuartia minuend minuet minus minuscule minute
  minuteness minutes minutia minyan Miocene miosis miotic MIPS Mirabilis miracle mirage mire Miri
  Miridae Mirish Mirounga mirror mirth mirthfulness misadventure misalignment misalliance
  misanthropy misapplication misapprehension misappropriation misbehavior misbehaviour
  miscalculation miscarriage miscegenation miscellanea miscellany mischance mischief mischievousness
  misconception misconduct misconstrual misconstruction miscount miscreation miscue misdating
  misdeal misdeed misdemeanor misdemeanour misdirection miserableness miserliness misery
  misestimation misfeasance misfire misfortune misgiving misgovernment mishap mishegaas mishegoss
  mishmash Mishna Mishnah mishpachah mishpocha misinformation misinterpretation mismanagement
  mismatch misnomer misocainea misogamy misogynism misogyny misology misoneism misopedia mispickel
  misplacement misplay misprint mispronunciation misquotation misquote misreading misreckoning
  misrepresentation misrule Miss missal misshapenness missive Missoula misspelling misstatement
  misstep mist mistake mistaking Mister mistiming mistiness mistletoe mistral mistranslation
  mistreatment mistrial mistrust misunderstanding misuse MIT Mitchella Mitella miter Mithra
  Mithracin Mithraicism Mithraism mithramycin Mithras mitigation mitochondrion mitogen mitomycin
  mitosis Mitra mitre mitsvah mitt mittelschmerz mitten mitzvah mixing mixology mizen mizenmast
  mizzen mizzenmast mizzle MKO ml MLitt MLS mm MMPI Mn MN mnemonic mnemonics Mnemosyne Mniaceae
  Mnium mo Mo moat Moban mobcap mobile mobilisation mobility mobilization mobocracy Mobula Mobulidae
  Mocambique mocassin moccasin mock mockery modal modality mode model modeling modelling modem
  moderateness moderation moderationism moderatism moderatorship modernisation modernism modernity
  modernization modernness modestness modesty Modicon modicum modification modillion modiolus
  modishness modulation module modulus Moehringia Mogadiscio Mogadishu mohair Mohammedanism Moharram
  mohawk Moho Mohria moiety Moirae Moirai moire moistener moistening moistness moisture mojo moksa
  Mokulu mol molality molar molarity Moldavia moldboard moldiness molding Moldova Molech molecule
  molehill moleskin molestation Molidae molindone Moline Molise Mollienesia mollification Molluga
  Mollusca molluscum Moloch Molokai Molossidae Molothrus molt molting Moluccas Molucella Molva
  molybdenite molybdenum Mombasa moment momentousness momentum momism Momordica Momos Momotidae
  Momotus Momus Mona Monaco monad monandry monarchism monarchy Monardella Monario monas monastery
  monasticism monazite Monday Monera moneran moneron Moneses monetarism monetisation monetization
  moneymaking mongo Mongolia mongolianism Mongolic mongolism moniker monilia Moniliaceae Moniliales
  moniliasis monism Monistat monition monitoring mono monoamine monoblast Monocanthidae Monocanthus
  Monochamus monochromacy monochromasy monochromatism monochrome monochromia monocle monocline
  monoclonal Monocotyledonae Monocotyledones monocracy monoculture monocyte monocytosis Monodon
  Monodontidae monody monogamousness monogamy monogenesis monogram monograph monogyny monohybrid
  monohydrate monolatry monolith monologue monomania monomer Monomorium mononeuropathy mononucleosis
  monophony Monophysitism monoplegia monopolisation monopolization monopoly Monopoly monopsony
  monorchidism monorchism monosaccharide monosaccharose monosemy monosomy monosyllable monotheism
  Monothelitism monotone monotony Monotremata Monotropa Monotropaceae monoxide Monrovia mons monsoon
  monstrosity montage Montana monte Montenegro Monterey Monterrey Montevideo month monthly Montia
  Montmartre Montpelier Montreal Montserrat monument moo mood moodiness moon Moon moonbeam mooneye
  moonlight moonstone moonwalk moor moorage mooring Moorish moorland moot mop mopboard mopes mopping
  Moquelumnan moquette Moraceae moraine morale moralisation moralism morality moralization
  moralizing morals morass moratorium Moravia morbidity morbidness morbilli morceau Morchella
  Morchellaceae mordacity mordant moreen morel mores morganite Morgantown morgen morgue morion
  Mormonism morn morning morocco Morocco Moron Morone moronity moroseness morphallaxis morphea
  morpheme Morpheus morphia morphine morphogenesis morphology morphophoneme morphophonemics
  morphophysiology Morrigan Morrigu Morristown morrow Mors morsel mortality mortarboard mortice
  mortification mortise mortmain mortuary Morus mosaic Mosaic mosaicism Mosan Moschus Moscow moshav
  mosque moss Mosul mot Motacilla Motacillidae mote motel motet mothball motherese motherhood
  motherland motherliness motif motility motion motionlessness motivating motivation motivator
  motive motivity motley motoneuron motorcade motorcycling motoring motorisation motorist
  motorization motorman motorway Motown Motrin mottle mottling motto moue Moukden mould mouldboard
  moulding Moulmein moult moulting mound mountain mountaineering mountainside mounting mournfulness
  mourning mousepad mousetrap moustache moustachio mouth mouthful mouthpart mouthpiece mouthwash
  movability movable movableness move movement movie moviemaking mow mower moxie Mozambique MPEG mph
  MPS Mr MRD MRI mRNA Mrs MRTA ms Ms MSc msec MST Mt MT mu muchness mucilage mucin muck muckheap
  muckhill muckle muckraking mucoid mucopolysaccharide mucopolysaccharidosis mucor Mucoraceae
  Mucorales mucosa mucoviscidosis mud muddiness muddle mudguard mudhif mudra mudslide Muenchen muff
  muffle muffler mugful mugginess mugging Mugil Mugilidae Mugiloidea mugshot Muhammadanism Muharram
  Muharrum Muhlenbergia Mukalla mukataa Mukden mulch mulct muliebrity mulishness mull Mull Mullidae
  mullion Mulloidichthys Mullus multicollinearity multiculturalism multifariousness multimedia
  multinomial multiple multiplex multiplexer multiplicand multiplication multiplicity multiplier
  multiprocessing multiprogramming multistage multitude multitudinousness multivalence multivalency
  Mulwi Mumbai mumble mumbling mummery mummification mumps mumpsimus munch Muncie Munda mundaneness
  mundanity Munich municipality munificence muniments munition Munjuk Muntiacus Muntingia muon
  Muraenidae mural muramidase murderousness Muridae Muritaniya murk murkiness Murmansk murmur
  murmuration murmuring Muroidea murrain Mus Musa Musaceae Musales Musca Muscardinus Muscari Muscat
  Musci Muscicapa Muscicapidae Muscidae Muscivora muscle musclebuilding Muscoidea muscovite Muscovy
  muscularity musculature musculus MusD muse Muse musette museum Musgoi Musgu mushiness mushroom
  music musical musicality musicalness musicianship musicology musing musjid musket muskiness
  Muslimism muslin musnud Musophaga Musophagidae musophobia muss mussiness mussitation mustache
  mustachio Mustagh Mustela Mustelidae Mustelus muster musth mustiness mutability mutableness
  mutagen mutagenesis Mutamycin mutation mutchkin muteness mutilation Mutinus mutiny mutism muton
  mutter muttering mutualism mutuality mutualness muumuu Muztag Muztagh muzzle mV Mv Mwanza Mwera Mx
  Mya Myaceae Myacidae Myadestes myalgia Myanmar myasthenia mycelium Mycenae Mycetophilidae
  mycobacteria Mycobacteriaceae mycobacterium mycology mycomycin mycophagy mycoplasma
  Mycoplasmataceae Mycoplasmatales mycosis Mycostatin mycotoxin Mycrosporidia Mycteria Mycteroperca
  Myctophidae mydriasis mydriatic myelatelia myelencephalon myelin myeline myelinisation
  myelinization myelitis myeloblast myelocyte myelofibrosis myelogram myelography myeloma
  myelomeningocele myg myiasis Mylanta Mylar Myliobatidae Mylitta Mylodontidae mym myocardiopathy
  myocarditis myocardium Myocastor myoclonus myodynia myofibril myofibrilla myoglobin myoglobinuria
  myogram myology myoma myometritis myometrium Myomorpha myonecrosis myopathy myopia Myopus
  myosarcoma myosin myosis myositis Myosotis myotic Myotis myotomy myotonia Myrcia Myrciaria myriad
  myriagram myriameter myriametre Myriapoda Myrica Myricaceae Myricales Myricaria myringa
  myringectomy myringoplasty myringotomy Myriophyllum Myristica Myristicaceae Myrmecia Myrmecobius
  Myrmecophaga Myrmecophagidae myrmecophile Myrmeleon Myrmeleontidae Myrmidon Myroxylon myrrh
  Myrrhis Myrsinaceae Myrsine Myrtaceae Myrtales Myrtillocactus Myrtus Mysidacea Mysidae Mysis
  Mysoline mysophilia mysophobia Mysore mystery Mysticeti mysticism mystification mystifier mystique
  myth mythologisation mythologization mythology Mytilene Mytilidae Mytilus myxedema Myxine
  Myxinidae Myxiniformes Myxinikela Myxinoidea Myxinoidei myxobacter Myxobacterales myxobacteria
  Myxobacteriaceae Myxobacteriales myxobacterium Myxocephalus myxoedema myxoma myxomatosis
  myxomycete Myxomycetes Myxomycota Myxophyceae Myxosporidia myxosporidian myxovirus n Na Nabalus
  Nablus Nabu nabumetone nacelle Nacimiento nacre NAD nada nadir nadolol NADP Naemorhedus Nafcil
  nafcillin NAFTA Nafud Naga Nagano Nagari Nagasaki Nageia Nagoya Naiadaceae Naiadales Naias Naiki
  nail nailbrush nailfile nailhead nainsook naira Nairobi naiveness naivete naivety Naja Najadaceae
  Najas Najd nakedness Nakuru Nalchik Nalfon Nalline nalorphine naloxone naltrexone name nameko
  namelessness nameplate names Namibia naming nammad Nammu Nampa Namtar Namtaru Namur Nanaimo
  Nancere Nanchang Nancy nanism Nanjing nankeen Nanking Nanna Nanning nanocephaly nanogram nanometer
  nanometre nanophthalmos nanosecond nanotechnology nanotube nanovolt Nantes Nantucket nap Napaea
  nape napery naphazoline naphtha naphthalene naphthol napkin Naples Napoli nappy naprapathy
  Naprosyn naproxen Naqua Narcan narcism narcissism Narcissus narcolepsy narcosis narcoterrorism
  narcotic narcotraffic nard Nardil narghile nargileh naris narration narrative narrowing narrowness
  Narthecium narthex nasal Nasalis nasalisation nasality nasalization nascence nascency NASDAQ
  Naseby Nashville nasion nasopharynx Nassau nastiness Nasturtium Nasua Natal natality Natantia
  natation natatorium Natchez nates Naticidae nationalisation nationalism nationalization nationhood
  nativeness nativism nativity Nativity natriuresis Natrix natrolite nattiness naturalisation
  naturalism naturalization naturalness nature naturism naturopathy nauch Nauclea Naucrates naught
  naughtiness naumachia naumachy naupathia Nauru nausea nauseant nauseatingness nautch Nautilidae
  Navane Navarino nave navel navicular navigability navigation nay naysaying Nazareth Naze
  Nazification Naziism Nazism Nb NB NbE NbW NC Nd ND Ndebele Ndjamena Ne NE neap nearness nearside
  nearsightedness neatness neb Nebcin NEbE Nebiim NEbN Nebo Nebraska nebula nebule NEC necessity
  neckband neckcloth neckerchief necking necklace necklet neckline neckpiece necktie neckwear
  necrobiosis necrology necrolysis necromancy necromania necrophagia necrophagy necrophilia
  necrophilism necropolis necropsy necrosis nectary Necturus Nederland need neediness needle
  needlecraft needlepoint needlework neencephalon nefariousness nefazodone Nefud Negaprion negation
  negative negativeness negativism negativity negatron Negev NegGram neglect neglectfulness neglige
  negligee negligence negotiation Negritude Nehemiah neigh neighborhood neighborliness neighbourhood
  neighbourliness Nejd nekton nelfinavir nelson Nelumbo Nelumbonaceae Nematocera Nematoda Nembutal
  Nemea Nemertea Nemertina nemesis Nemesis Nenets Nentsi Nentsy Neobiotic Neoceratodus neoclassicism
  neocolonialism neoconservatism neocortex neodymium neoencephalon neoexpressionism Neofiber
  Neohygrophorus Neolentinus neoliberalism neolith Neolithic neologism neology neomycin Neomys neon
  neonatology neopallium neophobia Neophron neoplasia neoplasm Neoplatonism neoprene neoromanticism
  Neosporin neostigmine neoteny Neotoma neotony Nepa Nepal Nepenthaceae Nepenthes Nepeta nepheline
  nephelinite nephelite Nephelium nephology nephoscope nephralgia nephrectomy nephrite nephritis
  nephroangiosclerosis nephroblastoma nephrocalcinosis Nephrolepis nephrolith nephrolithiasis
  nephrology nephron nephropathy Nephrops Nephropsidae nephroptosia nephroptosis nephrosclerosis
  nephrosis nephrotomy nephrotoxin Nephthys Nepidae nepotism Neptune neptunium Nereid Nereus Nergal
  Neritidae Nerium Nerodia Nerthus nervelessness nerves nervousness nervure nervus nescience Nesokia
  ness Nessie nest nestle Nestorianism netball Netherlands netherworld Netscape netting network
  neuralgia neuralgy neurasthenia neurectomy neurilemma neurilemoma neurinoma neuritis neuroanatomy
  neurobiology neuroblast neuroblastoma neurochemical neurodermatitis neuroepithelioma
  neuroepithelium neuroethics neurofibroma neurofibromatosis neurogenesis neuroglia neurogliacyte
  neurohypophysis neurolemma neuroleptic neurolinguistics neurology neurolysin neuroma neuron
  Neurontin neuropathy neurophysiology neuropil neuropile neuroplasty neuropsychiatry
  neuropsychology Neuroptera neurosarcoma neuroscience neurosis Neurospora neurosurgery
  neurosyphilis neuroticism neurotoxin neurotransmitter Neurotrichus neurotropism neuter neutering
  neutralisation neutralism neutrality neutralization neutrino neutron neutropenia neutrophil
  neutrophile Nevada neve nevirapine Nevis nevus Newari Newark Newburgh Newcastle newel Newgate
  newmarket Newmarket newness Newport news newsbreak newscast newsflash newsletter newspapering
  newspeak newsprint newsreel newssheet newsstand newsworthiness newton nexus ng NGF NGU ngultrum
  Nguni ngwee NH Ni Niamey nib nibble Nibelung Nibelungenlied niblick nicad Nicaea Nicandra
  Nicaragua Nice niceness nicety niche Nichrome nick nicker nicknack nickname Nicosia Nicotiana
  nicotine nictation nictitation Nidaros nidation NIDDM Nidularia Nidulariaceae Nidulariales nidus
  nifedipine niff Nigeria niggardliness niggardness night Night nightcap nightclothes nightclub
  nightdress nightfall nightgown nightie nightlife nightmare nightshirt nightspot nightstick
  nighttime nightwear nightwork Nigroporus Nihau nihil nihilism nihility Nihon Nijmegen Nike nil
  Nilotic nim nimbleness nimbus nimiety Nimravus Nina ninepin ninepins niner nineteen nineteenth
  nineties ninetieth ninety Nineveh Ningal Ningirsu Ningishzida Ninhursag Ninib Ninigi ninjitsu
  ninjutsu Ninkharsag Ninkhursag ninon ninth Nintoo Nintu Ninurta Niobe niobite niobium nip Nipa
  nipple Nippon NIPR niqab nirvana Nisan Nissan nisus nit Nitella niter nitramine nitrate nitrazepam
  nitre nitride nitrification nitril nitrile nitrite Nitrobacter nitrobacteria Nitrobacteriaceae
  nitrobacterium nitrobenzene nitrocalcite nitrocellulose nitrochloroform nitrochloromethane
  nitrocotton nitrofuran nitrofurantoin nitrogen nitrogenase nitroglycerin nitroglycerine
  nitrosobacteria Nitrosomonas Nitrospan Nitrostat Nivose nix NJ Njord Njorth NLP nm NMR NNE NNRTI
  NNW nobelium nobleness noctambulation noctambulism noctiluca Noctua Noctuidae nocturia nocturne
  nod noddle node nodule Noel noesis nog Nogales noggin nogging noise noiselessness noisemaker
  noisiness noisomeness Nolina noma nombril Nome nomenclature nomenklatura nomia nominal nominalism
  nomination nominative nomogram nomograph nonabsorbency nonacceptance nonaccomplishment
  nonachievement nonage nonaggression nonagon nonalignment nonalinement nonallele nonappearance
  nonattendance nonbeing nonce nonchalance noncompliance nonconductor nonconformance nonconformism
  nonconformity nondevelopment nondisjunction none nonequivalence nones nonessential nonevent
  nonexistence nonfeasance nonfiction nonindulgence noninterference nonintervention nonmetal
  nonobservance nonoccurrence nonparticipation nonpartisanship nonpayment nonperformance nonprofit
  nonproliferation nonremittal nonresistance nonsense nonsensicality nonsteroid nonsteroidal nonstop
  nontricyclic nonuniformity nonviolence nook nookie nooky noon noonday noontide noose Nopalea
  Nordic noreaster Noreg Norflex Norfolk Norge noria Norinyl Norlestrin norm Norma normalcy
  normalisation normality normalization Normandie Normandy Normodyne normothermia Norn north North
  Northampton Northamptonshire northeast Northeast northeaster northeastward norther northerly
  Northern northernness northland Northumberland Northumbria northward northwest Northwest
  northwester northwestward nortriptyline Noruz Norvasc Norvir Norway nose noseband nosebleed
  nosecount nosedive nosegay nosepiece nosewheel nosiness nosology nostalgia nostoc Nostocaceae
  nostril nostrum notation notch note Notechis Notemigonus notepad notepaper nothing nothingness
  nothings Nothofagus Nothosauria notice noticeability noticeableness notification notion notochord
  Notomys Notonecta Notonectidae Notophthalmus notoriety Notoryctidae Notoryctus Notostraca Notropis
  notturno Nouakchott nought noumenon noun nous Nov nova novation novel novelette novelisation
  novelization novella novelty November novena Novgorod Novial noviciate novillada novobiocin
  Novocain novocaine Novosibirsk now nowadays nowhere nowness Nowrooz Nowruz Nox noxiousness nozzle
  Np NPA NREM nRNA NRTI NSAID NSU nu nuance nub nubbin nubbiness nubble Nubia nucellus nucha
  Nucifraga nuclease nucleole nucleolus nucleon nucleonics nucleoplasm nucleoprotein nucleoside
  nucleosynthesis nucleotide nucleus Nuda nude nudeness nudge Nudibranchia nudism nudity nugget nuke
  null nullah nullification nullity number numbering numberplate numbers Numbers numbness numdah
  numen Numenius numeracy numeral numeration numerator numerology numerosity numerousness Numida
  Numidia Numididae Numidinae numismatics numismatology nummulite Nummulitidae Nunavut Nung nunnery
  Nuphar Nuprin nuptials Nuptse Nuremberg Nurnberg nursery nursing nurturance nurture Nusku nut Nut
  nutation nuthouse nutlet nutritiousness nutritiveness nutshell Nuytsia NV NW NWbN NWbW NY Nyala
  Nyamuragira Nyamwezi Nyasaland nybble Nyctaginaceae Nyctaginia nyctalopia Nyctanassa Nyctereutes
  Nycticebus Nycticorax Nyctimene nyctophobia nycturia Nydrazid Nyiragongo nylon nylons Nymphaea
  Nymphaeaceae Nymphalidae Nymphalis Nymphicus nympholepsy nymphomania Nynorsk Nypa NYSE Nyssa
  Nyssaceae nystagmus Nystan nystatin Nyx o Oahu Oakland oakum oar oarlock oarsmanship oasis oast
  oath Oaxaca OB obbligato obduracy obedience obeisance obelion obelisk Oberson obesity obfuscation
  obiism obit obituary object objectification objection objectionableness objective objectiveness
  objectivity objurgation oblateness oblation Oblation obligation obligato obligingness oblique
  obliqueness obliquity obliteration obliterator oblivion obliviousness oblong oblongness obloquy
  obnoxiousness oboe obolus obscenity obscurantism obscureness obscurity obsequiousness observance
  observation observatory obsession obsessiveness obsessivity obsidian obsolescence obsoleteness
  obstacle obstetrics obstinacy obstinance obstipation obstreperousness obstruction obstructionism
  obstruent obtainment obtention obtrusiveness obturator obtuseness obverse obviation obviousness
  ocarina occasion occasions occident Occident occidentalism Occidentalism occiput Occitan occlusion
  occlusive occult occultation occultism occupancy occupation occurrence occurrent oceanfront
  Oceania Oceanic Oceanica Oceanid Oceanites oceanography oceanology Oceanus ocellus ocher
  ochlocracy Ochna Ochnaceae Ochotona Ochotonidae ochre Ochroma ochronosis Ocimum Oct octad octagon
  octahedron octameter octane Octans octant octave octavo octillion October octonary Octopoda
  Octopodidae octosyllable octroi ocular oculism oculomotor oculus Ocyurus OD oddity oddment
  oddments oddness odds ode Odesa Odessa Odin odiousness odium Odobenidae Odobenus Odocoileus
  odometer Odonata odontalgia Odontaspididae Odontaspis odontiasis Odontoceti odontology
  Odontophorus odor odour odynophagia Odysseus odyssey Odyssey Oecanthus oecumenism OED oedema
  Oedipus Oedogoniaceae Oedogoniales Oedogonium Oenanthe Oengus oenology Oenothera oersted
  oesophagitis oesophagoscope oesophagus Oesterreich Oestridae oestrus Oestrus oeuvre offbeat
  offense offensive offensiveness offer offering offertory Offertory officialdom officialese
  officiating officiation officiousness offprint offset offshoot offside offstage oftenness
  Ogcocephalidae ogdoad ogee ogive ogress OH ohm ohmage ohmmeter oilcloth oilfield oiliness oilpaper
  oilrig oilseed oilskin oilstone oilstove oink ointment Oireachtas Okapia okay okeh okey Okinawa
  Oklahoma ola old Oldfield oldie oldness Olea Oleaceae oleaginousness Oleales Oleandra Oleandraceae
  Olearia olecranon OLED olefin olefine olein oleoresin olfaction Olfersia olibanum oligarchy
  Oligocene Oligochaeta oligoclase oligodactyly oligodendria oligodendrocyte oligodendroglia
  oligodontia oligomenorrhea Oligoplites oligopoly Oligoporus oligosaccharide oligospermia oliguria
  Olimbos olivenite olivine olla Ollari ology Olympia Olympiad Olympics Olympus Oman omasum Omayyad
  Omdurman omega omen omentum omeprazole omerta omicron omission Omiya ommatidium Ommiad omnipotence
  omnipresence omnirange omniscience Omomyid omophagia Omotic omphalocele omphalos omphaloskepsis
  Omphalotus omphalus Omsk Onagraceae onanism onchocerciasis oncogene oncology oncoming Oncorhynchus
  Oncovin Ondatra oneirism oneiromancy oneness onerousness onionskin Oniscidae Oniscus Onobrychis
  Onoclea onomancy onomasticon onomastics onomatomania onomatopoeia Ononis Onopordon Onopordum
  Onosmodium onrush onset onslaught ontogenesis ontogeny ontology onus Onychium Onychogalea
  onycholysis Onychomys Onychophora onychosis onyx onyxis oocyte oodles oogenesis oology oomph
  Oomycetes oophorectomy oophoritis oophorosalpingectomy oosphere oospore ootid ooze oozing
  opacification opacity opal opalescence opaqueness open openhandedness opening openness openwork
  opera Opera operand operation operationalism operations operator operculum operetta operon
  operoseness Opheodrys Ophidia Ophidiidae ophidism Ophiodon Ophiodontidae Ophioglossaceae
  Ophioglossales Ophioglossum ophiolatry Ophiophagus Ophisaurus Ophiuchus Ophiurida Ophiuroidea
  ophryon Ophrys ophthalmectomy ophthalmia ophthalmitis ophthalmology ophthalmoplegia ophthalmoscope
  ophthalmoscopy opiate Opiliones opinion Opisthobranchia Opisthocomidae Opisthocomus
  Opisthognathidae opisthorchiasis opisthotonos opium opopanax Oporto opportuneness opportunism
  opportunity opposite oppositeness opposition oppression oppressiveness opprobrium Ops opsin
  opsonin opsonisation opsonization optative Optez optic optics optimisation optimism optimization
  optimum option optometry opulence Opuntia Opuntiales opus OPV oral Oran orangeness orangery
  orangewood oration oratorio oratory orb Orbignya orbit orbitale orbiter orchard Orchestia
  Orchestiidae orchestration Orchidaceae Orchidales orchidalgia orchidectomy orchiectomy orchil
  orchiopexy orchitis orchotomy Orcinus Orcus ordeal order Order ordering orderliness ordinal
  ordinance ordinariness ordinate ordination ordnance Ordovician ordure ore Oread Oreamnos
  Orectolobidae Orectolobus Oregon oreide Oreopteris Oreortyx Orestes organdie organdy organelle
  organic organicism organification organism organon organophosphate organza orgasm orgy oriel
  orient Orient orientalism Orientalism orientation orifice oriflamme origami origin original
  originalism originality origination orinasal Orinase Oriolidae Oriolus Orion orison Orissa Orites
  Orizaba Orlando Orleanais Orleanism Orleans Orlon orlop Orly Ormazd ormolu Ormosia Ormuzd ornament
  ornamentalism ornamentation ornateness orneriness ornithine Ornithischia Ornithogalum ornithology
  Ornithomimida Ornithopoda Ornithorhynchidae Ornithorhynchus ornithosis Orobanchaceae orogeny
  orography oroide orology Orono Orontium oropharynx orphanage orphanhood orphenadrine Orpheus
  orphrey orpiment orrery orrisroot Ortalis orthicon Orthilia orthochorea orthoclase orthodontia
  orthodontics orthodonture orthodoxy orthoepy orthogonality orthography orthomyxovirus orthopaedics
  orthopedics orthophosphate orthopnea Orthopristis Orthoptera orthoptics orthoscope Orthotomus
  Orudis Orumiyeh Oruvail Orycteropodidae Orycteropus Oryctolagus Oryza Oryzomys Oryzopsis os Os
  Osaka Osasco Oscar oscheocele oscheocoele oscillation oscillator Oscillatoriaceae oscillogram
  oscillograph oscilloscope Oscines oscitance oscitancy osculation Osiris Oslo Osmanthus Osmeridae
  Osmerus osmiridium Osmitrol osmium osmoreceptor osmosis Osmundaceae Ossete ossicle ossiculum
  ossification Osteichthyes osteitis ostentation ostentatiousness osteoarthritis osteoblast
  osteoblastoma osteochondroma osteoclasis osteoclast osteocyte osteodystrophy Osteoglossidae
  Osteoglossiformes osteology osteolysis osteoma osteomalacia osteomyelitis osteopathy osteopetrosis
  osteophyte osteoporosis osteosarcoma osteosclerosis Osteostraci osteotomy ostinato ostiole ostomy
  Ostraciidae ostracism Ostracoda Ostracodermi Ostrava Ostrea Ostreidae Ostrya Ostryopsis otalgia
  Otaria Otariidae Othello otherness otherworld otherworldliness Otides Otididae otitis otoganglion
  otolaryngology otology otoplasty otorhinolaryngology otorrhea otosclerosis otoscope ottoman
  Ottumwa Otus oubliette ouguiya Ouija Oujda ounce Ouranopithecus Ouranos ousting out outage outback
  outbreak outbuilding outburst outcome outcrop outcropping outcry outdoors outercourse outerwear
  outfall outfield outfitting outflow outgo outgrowth outhouse outing outlandishness outlawry outlay
  outlet outline outlook outport outpost outpouring output outrage outrageousness outreach outrigger
  outset outside outsize outskirt outskirts outsole outspokenness outstation outstroke outtake
  outthrust outturn outwardness outwork OV oval Ovalipes ovariectomy ovaritis ovary ovation oven
  ovenware overabundance overachievement overacting overactivity overall overanxiety overappraisal
  overbearingness overbid overbite overburden overcall overcapitalisation overcapitalization
  overcast overcasting overcharge overclothes overcoat overcoating overcompensation overconfidence
  overcredulity overcrossing overdrive overeating overemphasis overestimate overestimation
  overexertion overexploitation overexposure overfeeding overflight overflow overgarment overgrowth
  overhang overhaul overhead overheating overindulgence overkill overlap overlapping overlay
  overlayer overlip overload overlook overlordship overmantel overmuch overmuchness overpass
  overpayment overplus overpopulation overpressure overprint overproduction overprotection
  overrating overreaction overreckoning overrefinement override overrun oversensitiveness
  overshielding overshoe overshoot oversight oversimplification overskirt overspill overstatement
  overstrain oversupply overtaking overthrow overtime overtolerance overtone overture overturn
  overuse overutilisation overutilization overvaluation overview overweight overwork overworking
  Ovibos oviduct Oviedo Ovimbundu ovipositor Ovis Ovocon ovoid ovolo ovotestis Ovral Ovrette
  ovulation ovule Ovulen ovum Owensboro OWLT ownership oxacillin oxalacetate oxalate Oxalidaceae
  oxaloacetate Oxandra oxaprozin oxazepam oxbow Oxbridge oxford Oxford oxidant oxidase oxidation
  oxide oxidisation oxidiser oxidization oxidizer oxidoreductase oxidoreduction oxime oximeter
  oxtail oxtant oxyacetylene Oxybelis oxycephaly Oxydendrum oxygen oxygenase oxygenation
  oxyhaemoglobin oxyhemoglobin Oxylebius oxymoron oxyopia oxyphenbutazone oxyphencyclimine
  oxytetracycline oxytocic oxytone Oxytropis Oxyura Oxyuranus Oxyuridae ozaena Ozarks ozena
  ozocerite ozokerite ozone ozonide Ozonium ozonosphere Ozothamnus p Pa Pabir pablum pace pacemaker
  pachinko pachisi Pachycephala pachycheilia pachyderma Pachyrhizus pachytene pacification
  pacificism pacifism pacing packaging Packera packing packinghouse packsaddle packthread pact pad
  Padda padding paddle paddlewheel paddock padlock Padova Padua Paducah paean paederasty paediatrics
  paedophilia Paeonia Paeoniaceae PAGAD paganism pageant pageantry Pagellus pager pagination paging
  pagoda Pagophila Pagophilus Pagrus Paguridae Pagurus pahoehoe pailful paillasse pain painfulness
  painkiller pains painstakingness paint paintbrush painting pair pairing paisa paisley Paiwanic
  pajama Pakistan palaeencephalon Palaemon Palaemonidae palaeoanthropology palaeobiology
  palaeobotany palaeoclimatology palaeodendrology palaeoecology palaeoethnography palaeogeography
  palaeogeology Palaeolithic palaeology palaeontology palaeopathology palaeornithology palaeozoology
  palaestra palaetiology Palaic palankeen palanquin Palaquium palatability palatableness palatal
  palate palatinate Palatinate Palatine palatopharyngoplasty Palau palaver Paleacrita paleencephalon
  paleness paleoanthropology paleobiology paleobotany Paleocene paleocerebellum paleoclimatology
  paleocortex paleodendrology paleoecology paleoencephalon paleoethnography paleogeography
  paleogeology paleography paleolith Paleolithic paleology paleomammalogy paleontology
  paleopathology paleornithology paleostriatum Paleozoic paleozoology Palermo Palestine palestra
  paletiology palette Pali palilalia palimony palimpsest palindrome paling palingenesis Palinuridae
  Palinurus palisade Paliurus pall palladium Pallas pallasite pallet pallette palliasse palliation
  palliative pallidity pallidness pallidum pallium pallone pallor Palmaceae Palmae Palmales
  palmature palmistry palmitin palpability palpation palpebra palpebration palpitation palsy
  paltering paltriness Pamelor pampas pampering pamphlet Pan panacea Panacea panache Panadol Panama
  panatela Panax pancarditis pancreas pancreatectomy pancreatin pancreatitis pancytopenia
  Pandanaceae Pandanales pandemic pandemonium pandiculation Pandion Pandionidae Pandora pane
  panegyric paneling panelling panencephalitis panetela panetella pang panga Pangaea Pangea Pangloss
  panhandle panhysterectomy panic panicle Panicum Panipat Panonychus panoply panopticon panorama
  Panorpidae panpipe Pansa pansinusitis pant pantaloon pantheism pantheon Panthera pantie pantile
  panting panto pantograph pantomime Pantotheria pantry pants pantsuit panty pantyhose papain
  Papaver Papaveraceae Papaverales papaverine Papeete paper paperback paperboard paperclip
  paperhanging papering paperknife papermaking papers paperweight paperwork Paphiopedilum
  Papilionaceae Papilionoideae papilla papilledema papilloma Papio papism papovavirus pappus
  Paprilus Papua papule papulovesicle par para parable parabola paraboloid paracentesis
  Paracheirodon parachute parachuting Paraclete paracosm parade paradiddle paradigm Paradisaeidae
  paradise Paradise paradox Paradoxurus paraesthesia parafovea paragliding paragonite paragraph
  Paraguay paralanguage paraldehyde paraleipsis paralepsis Paralichthys Paralipomenon paralipsis
  Paralithodes parallax parallel parallelepiped parallelepipedon parallelism parallelogram
  parallelopiped parallelopipedon paralogism paralysis paramagnet paramagnetism Paramaribo paramecia
  paramecium parameter parametritis paramnesia paramountcy paramyxovirus parang paranoia Paranthias
  paraparesis parapet paraph paraphernalia paraphilia paraphrase paraphrasis paraphrenia paraphysis
  paraplegia parapodium parapraxis parapsychology paraquat parasail parasailing Parascalops
  Parashurama parasitaemia Parasitaxus parasitemia parasitism parasol parasympathetic
  Parathelypteris parathion parathyroid paratyphoid Parazoa Parcae parceling parcellation parcelling
  Parcheesi parchesi parchisi parchment pardon paregmenon paregoric parenchyma parentage parenthesis
  parenthetical parenthood paresis paresthesia parget pargeting pargetry pargetting parhelion
  Paridae paries Parietales Parietaria parimutuel paring Paris parish parisology parity Parjanya
  Parji park parka Parkeriaceae Parkersburg Parkia parking Parkinsonia Parkinsonism parkland parkway
  parlance parlay parley parliament parlor parlour Parmelia Parmeliaceae Parnassus Parochetus
  parochialism parody parole paronomasia paronychia Paronychia Parophrys parosamia parotitis
  Parousia paroxetime paroxysm paroxytone parquet parqueterie parquetry Parrotia Parrotiopsis parry
  parsec Parseeism parser Parsiism parsimoniousness parsimony parsonage part parterre Parthenium
  parthenocarpy Parthenocissus parthenogenesis parthenogeny Parthenon parthenote Parthia partial
  partiality partialness participation participial participle particle particular particularisation
  particularism particularity particularization particulate parting partisanship partita partition
  partitioning partitive parts partsong parturiency parturition Parula Parulidae Parus Parvati
  parvis parvo parvovirus pas Pasadena pascal Pasch Pascha paseo Pashto Pashtu Pasigraphy Pasiphae
  pasquinade pass passado passage passageway passbook passel passementerie Passer Passeres
  Passeridae Passeriformes Passerina Passero Passiflora Passifloraceae passing passion Passion
  passionateness passive passiveness passivism passivity passkey Passover passport password past
  paste pasteboard pastel pastern pasteurellosis pasteurisation pasteurization pastiche pastime
  Pastinaca pastness Pasto Pastor pastoral pastorale pastorate pastorship pastureland pat pataca
  Patagonia Patavium patch patchboard patchcord patchiness patching patchwork patella Patella
  Patellidae patency patent paternalism paternity paternoster Paternoster path pathogen pathogenesis
  pathology pathos pathway patience patina patio patisserie patka patness patois Patrai Patras
  patriarchate patriarchy patrilineage patriotism patristics Patroclus patrology patronym patronymic
  patten patter pattern paucity paunch paunchiness pauperisation pauperism pauperization Pauropoda
  pause pavage pavan pavane pave pavement pavilion paving pavis pavise Pavo paw pawl pawnshop pax
  Paxil Paxto pay payable payables payday PAYE Payena paygrade payload payment payola payslip Pb PB
  Pbit PBS pct Pd PDA PDFLP pdl pe peace peaceableness peacefulness peacekeeping Peacemaker
  peacetime peacoat peag peak peal pealing pean pearl pearlite pearlweed pearlwort pearly
  peasanthood peasecod peat peavey peavy pebble pebibit pebibyte peccadillo peck pecs pectin
  Pectinibranchia Pectinidae pectoral pectoralis pectus peculation peculiarity pedagogics pedagogy
  pedal Pedaliaceae pedantry peddling pederasty pedesis pedestal Pediamycin pediatrics pedicel
  pedicle Pediculati pediculicide Pediculidae pediculosis Pediculus pedicure pedigree Pedilanthus
  pediment Pediocactus Pedioecetes Pedionomus Pedipalpi pedology pedometer pedophilia peduncle pee
  peeing peek peekaboo peel peeling peen peep peephole peepshow peeve peevishness peg Pegasus
  pegboard pegleg pegmatite Pehlevi peignoir Peiping Peireskia Peking pel pelage Pelagianism
  Pelargonium Pelecanidae Pelecaniformes Pelecanoididae Pelecanus Peleus Pelew Pelham peliosis
  pelisse Pellaea pellagra pellet pellicle Pellicularia pellucidity pellucidness pelmet Pelobatidae
  Peloponnese Peloponnesus pelota pelt Peltandra pelting Peltiphyllum pelvimeter pelvimetry pelvis
  Pelycosauria Pempheridae pemphigus pen penalisation penalization penalty penance penchant pencil
  pendant pendent pendulum Peneidae Penelope peneplain peneplane penetrability penetralia
  penetration Peneus pengo Pengo penicillamine penicillin penicillinase Penicillium peninsula penis
  penitence penitentiary penknife penlight penmanship pennant Pennatula Pennatulidae penni
  pennilessness Pennines penning Pennisetum pennon pennoncel pennoncelle Pennsylvania pennyweight
  pennywhistle pennyworth penology penoncel Pensacola pension pensiveness Penstemon penstock
  pentacle pentad pentaerythritol pentagon Pentagon pentagram pentahedron pentameter
  pentamethylenetetrazol pentangle Pentastomida Pentateuch pentathlon pentatone pentazocine
  Pentecost pentecostalism penthouse pentimento pentlandite pentobarbital pentode pentose Pentothal
  pentoxide pentoxifylline pentylenetetrazol penuchle penult penultima penultimate penumbra
  penuriousness penury peonage Peoria pep Pepcid peplos peplum peplus pepperiness peppiness pepsin
  pepsinogen peptidase peptide peptisation peptization peptone peradventure perambulation
  Peramelidae Perca percale percent percentile percept perceptibility perception perceptiveness
  perceptivity perch perchlorate perchloride perchloromethane Percidae Perciformes Percina Percoidea
  percolate percolation Percomorphi Percophidae percussor Perdicidae Perdicinae perdition Perdix
  perdurability peregrination Perejil perennation Pereskia perestroika perfect perfecta
  perfectibility perfection perfectionism perfective perfidiousness perfidy perfluorocarbon
  perforation performance performing perfume perfumery perfusion Pergamum pergola Periactin perianth
  periapsis periarteritis Pericallis pericarditis pericardium pericarp pericementoclasia periclase
  peridinian Peridiniidae Peridinium peridium peridot peridotite perigee perigon perigone perigonium
  perihelion perijove peril Perilla perilousness perilune perimeter perimysium perinatology
  perineotomy perineum perineurium period periodical periodicity periodontia periodontics
  periodontitis Periophthalmus periosteum peripateticism Peripatidae Peripatopsidae Peripatopsis
  peripeteia peripetia peripety peripheral periphery periphrasis Periplaneta Periploca periscope
  periselene perishability perishableness Perisoreus perisperm Perissodactyla peristalsis
  Peristediinae Peristedion peristome peristyle perithecium perithelium peritoneum peritonitis
  Peritrate periwig perjury perk perkiness perleche perm Perm permafrost Permalloy permanence
  permanency permanent permanganate permeability permeableness permeation Permian Permic
  permissibility permission permissiveness permit permutability permutableness permutation
  Pernambuco perniciousness pernio Pernis Perodicticus Perognathus Peromyscus peroneus Peronospora
  Peronosporaceae Peronosporales peroration peroxidase peroxide perpendicular perpendicularity
  perpetration perpetuation perpetuity perphenazine perplexity perquisite Persea persecution
  Persephone Persepolis Perseus perseverance perseveration Persia persiflage persistence persistency
  persona personableness personal personalty personation personhood Persoonia perspective Perspex
  perspicaciousness perspicacity perspicuity perspicuousness persuasion persuasiveness pertainym
  Perth pertinacity pertinence pertinency pertness perturbation Pertusaria Pertusariaceae pertussis
  Peru peruke perusal perusing pervaporation pervasion pervasiveness perverseness perversion
  perversity perviousness pes Pesach Pesah peseta pesewa Peshawar peso pessary pessimism pest
  pesthole pesthouse pesticide pestilence pestis petabit petabyte petal petard Petasites Petaurista
  Petauristidae Petaurus petcock petechia peter Peterburg Petersburg petiole petiolule petite
  petiteness petitio petition petrifaction petrification petrissage petrochemical Petrocoptis
  Petrogale petroglyph Petrograd petrolatum petrology Petromyzon Petromyzoniformes Petromyzontidae
  Petroselinum Petteria petticoat pettifoggery pettiness petting pettishness petty petulance Petunia
  Peul pew pewter Peziza Pezizaceae Pezizales Pezophaps Pfalz PFC pfennig PFLP pH Phacochoerus
  phacoemulsification phaeochromocytoma Phaeophyceae Phaeophyta Phaethon Phaethontidae phage
  phagocyte phagocytosis Phagun Phalacrocoracidae Phalacrocorax phalacrosis Phalaenopsis
  Phalaenoptilus Phalangeridae Phalangida Phalangiidae phalangitis Phalangium Phalaris Phalaropidae
  Phalaropus Phalguna Phallaceae Phallales phalloplasty phallus Phallus Phanerogamae phaneromania
  Phanerozoic phantasm phantasma phantasmagoria phantasy phantom pharmaceutic pharmaceutical
  pharmaceutics pharmacogenetics pharmacokinetics pharmacology pharmacopeia pharmacopoeia pharmacy
  Pharomacrus pharos Pharsalus pharyngeal pharyngitis pharynx Phascogale Phascolarctos phase
  Phaseolus Phasianidae Phasianus Phasmatidae Phasmatodea Phasmida Phasmidae Phasmidia PhD
  Phegopteris phellem Phellodendron phenacetin Phenaphen phenazopyridine phencyclidine phenelzine
  Phenergan Phenicia pheniramine phenobarbital phenobarbitone phenolic phenolphthalein phenomenology
  phenomenon phenoplast phenothiazine phenotype phensuximide phentolamine phenylacetamide
  phenylalanine phenylamine phenylbutazone phenylephrine phenylethylene phenylketonuria
  phenylpropanolamine phenyltoloxamine phenytoin pheochromocytoma pheresis phi Philadelphaceae
  Philadelphia Philaenus philanthropy philately philhellenism philia Philippi Philippians philippic
  Philippine Philippines Philippopolis Philistia philistinism Phillidae phillipsite Phillyrea
  philogyny Philohela philology Philomachus Philophylla philosophizing philosophy phimosis phiz
  phlebectomy phlebitis Phlebodium phlebogram phlebothrombosis phlebotomus Phlebotomus phlebotomy
  Phleum phloem phlogiston phlogopite phobia phobophobia Phobos Phoca Phocidae Phocoena phocomelia
  Phoebe Phoebus Phoenicia phoenicophorium Phoenicopteridae Phoeniculidae Phoeniculus Phoenicurus
  phoenix Phoenix Pholadidae Pholas Pholidae Pholidota Pholiota Pholis Pholistoma phon phonation
  phone phonebook phoneme phonemics phonetics phonics phonogram phonology phonophobia Phoradendron
  Phoronida Phoronidea phosgene phosphatase phosphine phosphocreatine phospholipid phosphoprotein
  phosphor phosphorescence phosphorus Phosphorus phot photalgia Photinia photo Photoblepharon
  photocathode photocell photochemistry photocoagulation photocoagulator photoconduction
  photoconductivity photocopier photocopy photoelectricity photoelectron photoemission
  photoengraving photoflash photoflood photograph photography photogravure photojournalism
  photolithograph photolithography photomechanics photometer photometry photomicrograph photomontage
  photomosaic photon photophobia photopigment photoretinitis photosensitivity photosphere photostat
  Photostat photosynthesis phototherapy phototropism Phoxinus phragmacone Phragmipedium Phragmites
  phragmocone phrase phraseology phrasing phratry phrenitis phrenology phrontistery Phrygia
  Phrynosoma Phthiriidae Phthirius Phthirus phthisis Phthorimaea phycobilin phycocyanin
  phycoerythrin phycology Phycomycetes phycomycosis phylactery phyle Phyllidae Phyllitis Phyllium
  phylloclad Phyllocladaceae phylloclade Phyllocladus phyllode Phyllodoce Phylloporus Phyllorhynchus
  Phylloscopus Phyllostachys Phyllostomatidae Phyllostomidae Phyllostomus Phylloxera Phylloxeridae
  phylogenesis phylogeny phylum Physalia Physalis Physaria Physeter Physeteridae physiatrics physic
  physicalism physicality physicalness physics Physidae physiognomy physiography physiology
  physiotherapy physique Physostigma physostigmine phytelephas phytochemical phytochemistry
  phytohormone Phytolacca Phytolaccaceae phytology Phytomastigina Phytophthora phytotherapy
  phytotoxin pi piaffe pianism pianissimo piano pianoforte Pianola piaster piastre piazza PiB
  pibgorn Pibit pibroch pic pica Pica Picardie Picardy Picariae piccolo Picea Picidae Piciformes
  pick pickax pickaxe pickelhaube Pickeringia picking pickings picofarad Picoides picometer
  picometre picornavirus picosecond picot picovolt Picrasma Picris pictograph Pictor pictorial
  picture picturesqueness picturing picul Picumnus Picus PID piddle pidgin Pidlimdi piece piecework
  piedmont Piedmont Piemonte pier Pieridae Pieris Pierre Pierrot pieta pietism Pietism piety
  piezoelectricity piezometer piffle pigeonhole pigeonholing piggery piggishness piggyback
  pigheadedness pigment pigmentation pignolia pigpen pigskin pigsticking pigsty pigtail PIJ
  pikestaff pilaster pile Pilea piles pileup pileus pilferage pilgrimage piling pill pillage
  pillaging pillar pillion pillory pillow pillowcase pilocarpine Pilosella pilosity pilotage
  pilothouse piloting Pilsen Pilularia pilus Pimenta Pimlico pimozide Pimpinella pimple pin Pinaceae
  pinafore pinata Pinatubo pinball pincer pinch pinchbeck Pinckneya Pinctada pincushion Pindaric
  pindolol pinealoma pinecone pinetum Pineus pinfold ping pinger pinguecula Pinguicula Pinguinus
  pinhole Pinicola pining pinion pinite pinkeye pinkie pinkness pinkroot pinky pinna pinnacle pinner
  pinning Pinnipedia Pinnotheres Pinnotheridae pinnule pinny pinochle pinocle pinocytosis
  Pinophytina Pinopsida pinpoint pinprick Pinsk pinstripe pint pintle Pinus piolet pion piousness
  pip Pipa pipage pipe pipeclay pipefitting pipeful pipeline Piper Piperaceae piperacillin Piperales
  piperazine piperin piperine piperocaine pipet pipette pipework Pipidae Pipile Pipilo piping
  Pipistrellus Pipra Pipracil Pipridae Piptadenia Pipturus piquance piquancy piquantness pique
  Piqueria piquet piracy Piranga piroplasm pirouette piroxicam Pisa piscary Piscidia pisiform
  Pisonia piss pissing Pissis Pistacia piste pistil pistillode pistol piston Pisum pit pitch
  pitchblende pitcherful pitchfork pitching pitchstone pitfall pith pithead Pithecellobium Pithecia
  Pithecolobium pithiness pitilessness piton pitprop pitsaw pittance Pittidae pitting Pittsburgh
  Pittsfield pituitary Pituophis pity Pitymys pityriasis Pityrogramma pixel pizzaz pizzazz pizzeria
  pizzicato PKD PKU placard placation place placebo placement placenta placentation placer placidity
  placidness Placidyl placket Placodermi Placuna plage Plagianthus plagiarisation plagiarism
  plagiarization plagiocephaly plagioclase plague plaid plain plainchant plainness plainsong plaint
  plaintiveness plait plan planation planchet planchette planeness Planera planetarium planetesimal
  planetoid plangency planimeter plank planking plankton planning Plano Planococcus planography
  Plantae Plantagenet Plantaginaceae Plantaginales Plantago plantation Plantation planting plaque
  Plaquenil plash plasmablast plasmacyte plasmacytoma plasmapheresis plasmid plasmin plasminogen
  Plasmodiidae Plasmodiophora Plasmodiophoraceae plasmodium Plassey plaster plasterboard plastering
  plasterwork Plasticine plasticiser plasticity plasticizer plastid plastination plastique plastron
  plat Plataea Platalea Plataleidae Platanaceae Platanistidae Platanthera Platanus plate plateau
  plateful platelet plateletpheresis platen platform Platichthys plating platinum platitude
  Platonism Plattdeutsch platter Platycephalidae Platycerium Platyctenea Platyhelminthes Platylobium
  Platymiscium Platypoecilus Platyrrhini platysma Platystemon plaudit plaudits plausibility
  plausibleness Plavix playacting playback playbill playbook playday playfulness playground
  playhouse playing playlet playlist playoff playpen playroom playscript playsuit plaything playtime
  plaza plea pleading pleasance pleasantness pleasantry pleasing pleasingness pleasure pleat
  pleating plebiscite Plecoptera Plecotus Plectania Plectognathi Plectomycetes Plectorrhiza plectron
  Plectrophenax plectrum Pleiades Pleione Pleiospilos Pleistocene plenitude plenteousness
  plentifulness plentitude plenty plenum pleochroism pleomorphism pleonasm pleonaste pleopod
  Plesianthropus Plesiosauria plessimeter plessor Plethodon Plethodontidae plethora plethysmograph
  pleura pleuralgia pleurisy Pleurobrachia Pleurobrachiidae pleurocarp pleurodynia Pleuronectes
  Pleuronectidae pleuropneumonia Pleurosorus Pleurotus Pleven Plevna Plexiglas plexiglass pleximeter
  pleximetry plexor plexus PLF pliability pliancy pliantness plica plication Plicatoperipatus pliers
  plight plimsoll Plimsoll plinth Pliocene PLO ploce Ploceidae Ploceus plod plodding plop plosion
  plosive plot plough Plough ploughing ploughland ploughshare Plovdiv plow plowing plowland
  plowshare ploy pluck pluckiness plug plugboard plughole plumage plumb Plumbaginaceae Plumbaginales
  plumbery plumbing plumbism plume Plumeria Plumiera plummet plump plumpness plumule plunder
  plunderage plundering plunge plunk plunker pluperfect plural pluralisation pluralism plurality
  pluralization plus plush Pluteaceae Pluteus Pluto plutocracy pluton plutonium Pluvialis Pluvianus
  pluviometer Pluviose plyboard plyers Plymouth plywood Plzen Pm PMS pneumatics pneumatophore
  pneumococcus pneumoconiosis pneumocytosis pneumoencephalogram pneumogastric pneumonectomy
  pneumonia pneumonitis pneumonoconiosis pneumothorax Pneumovax Poa Poaceae poaching POB Pocatello
  pock pocketcomb pocketful pocketknife pockmark podalgia Podalyria Podargidae Podargus Podaxaceae
  podetium podiatry Podiceps Podicipedidae Podicipediformes Podicipitiformes Podilymbus podium
  Podocarpaceae Podocarpus Podophyllum podsol podzol Poeciliidae Poecilocapsus Poecilogale poem
  poenology Poephila poesy poetics poetry pogey pogonion pogonip Pogonophora Pogostemon pogrom pogy
  poignance poignancy Poinciana point pointedness pointel pointer pointillism pointlessness pointrel
  poise poison poisoning Poitiers Poitou poker pokey poking Pokomo poky Poland Polanisia polarimeter
  Polaris polarisation polariscope polarity polarization polarography Polaroid polder pole poleax
  poleaxe polemics Polemoniaceae Polemoniales polestar Polianthes policy polio poliomyelitis
  Polioptila poliosis poliovirus polish Polish polishing Polistes politeness politesse politics
  polka poll Pollachius pollen pollenation pollex pollination pollinium pollinosis polls pollucite
  pollutant pollution Pollux polo polonaise polonium Polska poltergeist poltroonery polyamide
  polyandry Polyangiaceae Polyangium polyarteritis Polyborus Polybotria Polybotrya polybutene
  polybutylene Polychaeta polychrome Polycillin Polycirrus polycythemia Polydactylus polydactyly
  polydipsia polyelectrolyte Polyergus polyester polyethylene polyfoam Polygala Polygalaceae
  polygamy polygene polygon Polygonaceae Polygonales Polygonatum Polygonia Polygonum polygraph
  polygyny polyhedron polyhidrosis Polyhymnia Polymastigina polymastigote polymer polymerase
  polymerisation polymerization polymorph polymorphism Polymox polymyositis polymyxin Polynemidae
  Polynesia polyneuritis polynomial Polyodon Polyodontidae polyoma polyose polypectomy Polypedates
  Polypedatidae polypeptide polyphone polyphony polyphosphate Polyplacophora polyploid polyploidy
  Polypodiaceae Polypodiales Polypodium Polyporaceae polypore Polyporus Polyprion polypropene
  polypropenonitrile polypropylene polyptoton polypus polysaccharide polysemant polysemy polysomy
  Polystichum polystyrene polysyllable polysyndeton polytetrafluoroethylene polytheism polythene
  polytonalism polytonality polyurethan polyurethane polyuria polyvalence polyvalency polyzoa
  Pomacanthus Pomacentridae Pomacentrus pomade Pomaderris Pomatomidae Pomatomus pomatum pome pommel
  Pomolobus pomology Pomoxis pomp pompadour Pompeii pomposity pompousness poncho Poncirus
  ponderosity ponderousness pong Pongamia pongee Pongidae Pongo poniard pons Ponstel Pontederia
  Pontederiaceae pontifical Pontos Pontus ponytail pood Pooecetes poolroom poorhouse poorness popery
  popgun Popillia poplin popper poppet popping poppycock popularisation popularism popularity
  popularization populism Populus porcelain Porcellio Porcellionidae porch pore Porifera porkpie
  porn porno pornography Poronotus porosity porousness Porphyra porphyria porphyrin Porphyrio
  Porphyrula porphyry porta portability portage portcullis portent porterage porthole portico
  portiere portion Portland Porto portrait portraiture portrayal portraying Portsmouth Portugal
  Portulacaceae Portunidae Portunus Porzana pose Poseidon posing posit position positioner
  positioning positive positiveness positivism positivity positron posology possession possessive
  possessiveness posset possibility possibleness post postage postbox postcard postcava postcode
  postdiluvian postdoctoral posterboard posterior posteriority posterity postern postfix posthitis
  posthole posthouse postiche posting postlude postmark postmodernism postmortem postponement
  postposition postscript postulate postulation posture posturing posy Potamogalidae Potamogeton
  Potamogetonaceae Potamophis potash potassium potation potbelly potboiler potence potency potential
  potentiality potentiation Potentilla potentiometer Poterium potful pother potholder pothole
  pothook pothouse potlatch potomania Potoroinae Potorous Potos potpourri Potsdam potsherd potshot
  pottery poudrin pouffe poultice pounce pound poundage poundal pounder pounding pourboire Pouteria
  poverty powder powderiness powderpuff power powerfulness powerlessness powwow pox poxvirus Pozsony
  PPK PPLO PPP Pr PR practicability practicableness practicality practice praenomen praetorium
  praetorship Prag pragmatic pragmatics pragmatism Prague Praha Praia Prairial prairie praise
  praiseworthiness praisworthiness Prajapati Prakrit prance prang prank prankishness praseodymium
  prat prate pratfall prattle Praunus Pravachol pravastatin praxis prayer prayerbook prazosin PRC
  preachification preaching preachment Preakness preamble prearrangement prebend Precambrian
  precariousness precaution precava precedence precedency precedent precentorship precept
  preceptorship precession prechlorination precinct preciosity preciousness precipice precipitance
  precipitancy precipitant precipitate precipitateness precipitation precipitator precipitin
  precipitousness precis preciseness precision preclusion precociousness precocity precognition
  preconception precondition precordium predation predestinarianism predestination predetermination
  predicament predicate predication predicator predictability prediction predilection predisposition
  predominance predomination preeclampsia preeminence preempt preemption preexistence prefab
  prefabrication preface prefecture preference preferment prefiguration prefix prefixation
  preformation pregnancy pregnanediol prehension prehensor prehistory preindication prejudgement
  prejudgment prejudice prelacy prelature prelim preliminary prelims prelude prematureness
  prematurity premeditation premiere premiership premise premises premiss premium premolar
  premonition Prenanthes preoccupancy preoccupation preordination prep preparation preparedness
  prepayment preponderance preposition prepossession prepotency prepuberty prepuce prerequisite
  prerogative presage presbyopia Presbyterianism presbytery Presbytes prescience Prescott prescript
  prescription prescriptivism preseason presence present presentation presentiment presentism
  presentment presentness preservation preservative presidency presidentship presidio Pressburg
  pressing pressmark pressor pressure prestidigitation prestige prestigiousness presumption
  presumptuousness presupposition pretence pretend pretending pretense pretension pretentiousness
  preterit preterite preterition pretermission pretext Pretoria pretorium pretrial prettiness
  Preussen prevalence prevarication preventative prevention preventive preview prevision prevue
  Priacanthidae Priacanthus Priam priapism Priapus price pricelessness pricing pricker pricking
  prickle prickliness prickling pride pridefulness priestcraft priesthood priggishness Prilosec
  primacy primality primaquine primary Primates primateship primatology Primaxin prime primer
  primidone priming primitiveness primitivism primness primo primogeniture primordium primping
  Primulaceae Primulales Primus princedom Princeton principality principalship Principe Principen
  principle Prinia Prinival print printing printmaking printout Priodontes prion Prionace Prionotus
  priority priorship priory Priscoan prism prismatoid prismoid prison prisonbreak Pristidae Pristis
  Pritzelago privacy privateness privates privation privatisation privatization privilege Privine
  privy prize prizefight proaccelerin probabilism probability probate probation probe probenecid
  probiotic probity problem Proboscidea proboscis procaine procarbazine Procardia procaryote
  Procavia Procaviidae procedure proceeding proceedings Procellaria Procellariidae Procellariiformes
  process processing procession processional prochlorperazine Prociphilus proclamation proclivity
  Procnias proconsulate proconsulship proconvertin procrastination procreation Procrustes proctalgia
  proctitis proctocele proctology proctoplasty proctorship proctoscope proctoscopy procural
  procurance procurement procyclidine Procyon Procyonidae prod prodding prodigality prodroma
  prodrome product production productiveness productivity proenzyme profanation profaneness
  profanity professing profession professionalisation professionalism professionalization
  professorship proffer proficiency profile profiling profitability profitableness profligacy
  profoundness profundity profuseness profusion progeria prognathism Progne prognosis prognostic
  prognostication program programing programma programme programming progress progression
  progressiveness progressivism progressivity prohibition project projection projector prokaryote
  Prokayotae prolamine prolapse prolapsus prolegomenon prolepsis proliferation prolificacy proline
  prolixity prolixness Prolog prologue prolongation prolonge prolusion prom promenade promethazine
  Prometheus promethium prominence promiscuity promiscuousness promise promontory promotion prompt
  promptbook prompting promptitude promptness promulgation promycelium pronation pronator proneness
  prong pronominal pronoun pronouncement pronucleus pronunciamento pronunciation proof prop
  propaedeutic propaedeutics propaganda propagation propanal propanamide propane propanolol
  propanone proparoxytone propellant propellent propeller propellor propenal propene propenoate
  propenonitrile propensity properness property prophase prophecy Prophets prophylactic prophylaxis
  prophyll propinquity propionaldehyde propitiation propitiousness proportion proportional
  proportionality proportionateness proposal proposition propoxyphene proprietary proprietorship
  propriety proprioception proprioceptor proprionamide props propulsion propyl propylene
  propylthiouracil proration prorogation prosaicness Prosauropoda proscenium proscription prose
  prosecution proselytism prosencephalon Proserpina Proserpine Prosimii prosiness prosodion prosody
  ProSom Prosopis Prosopium prosopopoeia prospect prospectus prosperity prospicience prostate
  prostatectomy prostatitis prostheon prosthesis prosthetics prosthion prosthodontia prosthodontics
  Prostigmin prostitution prostration protactinium protagonism protamine protanopia Proteaceae
  Proteales protease protectionism protectiveness protectorate protectorship Proteidae protein
  proteinase proteinuria Proteles proteolysis proteome proteomics proteosome Proterochampsa
  Proterozoic protest Protestantism protestation Proteus prothalamion prothalamium prothorax
  prothrombin prothrombinase protist Protista protistan Protium protoactinium protoanthropology
  protoarchaeology protoarcheology protocol protoctist Protoctista protoheme protohemin protohistory
  protology proton protoplasm protoplast Prototheria prototype Protozoa protozoan protozoology
  protozoon protraction protractor protriptyline protrusion protuberance Protura provability
  provenance Provencal Provence provenience Proventil proverb Proverbs providence Providence
  province provincialism provirus provision proviso provitamin Provo provocation Provos prow prowess
  prowl proxemics Proxima proximity Prozac prudence prudery prudishness Prumnopitys Prunella
  Prunellidae pruning Prunus prurience pruriency prurigo pruritus Prussia pry prying PS PSA psalm
  Psalm psalmody Psalms Psalter psalterium psaltery Psaltriparus psammoma Psenes psephology
  Psephurus Psetta Psettichthys Pseudacris Pseudaletia Pseudechis Pseudemys Pseudepigrapha
  Pseudobombax pseudobulb pseudocarp Pseudococcidae Pseudococcus Pseudocolus pseudocyesis
  pseudoephedrine pseudohallucination pseudohermaphroditism Pseudolarix pseudomonad Pseudomonadales
  Pseudomonas Pseudomonodaceae pseudonym pseudophloem Pseudopleuronectes pseudopod pseudopodium
  pseudorubella Pseudoryx pseudoscience Pseudoscorpiones Pseudoscorpionida pseudosmallpox
  Pseudotaxus Pseudotsuga pseudovariola Pseudowintera PSF psi Psidium psilocin psilocybin
  psilomelane Psilophytaceae Psilophytales Psilopsida psilosis Psilotaceae Psilotales Psilotatae
  Psilotum Psithyrus Psittacidae Psittaciformes psittacosis Psittacula Psittacus psoas Psocidae
  Psocoptera Psophia Psophiidae Psophocarpus Psoralea psoriasis PST psyche Psyche psychedelia
  psychiatry psychoanalysis psychobabble Psychodidae psychodynamics psychogenesis psychokinesis
  psycholinguistics psychology psychometrics psychometrika psychometry psychoneurosis psychonomics
  psychopathology psychopathy psychopharmacology psychophysics psychophysiology psychopomp
  Psychopsis psychosexuality psychosis psychosurgery psychotherapeutics psychotherapy Psychotria
  psychrometer Psyllidae psyop Pt Ptah Pteretis Pteridaceae Pteridium pteridology Pteridophyta
  Pteridospermae Pteridospermaphyta Pteridospermopsida Pteriidae pterion Pteris Pternohyla
  Pterocarpus Pterocarya Pterocles Pteroclididae Pterocnemia Pterodactylidae Pterodactylus Pterois
  Pteropsida Pteropus Pterosauria Pterospermum Pterostylis pterygium Ptilocercus Ptilocrinus
  Ptilonorhynchidae Ptilonorhynchus Ptloris PTO ptomain ptomaine ptosis PTSD ptyalin ptyalism
  ptyalith Ptyas Ptychozoon Pu pub puberty pubes pubescence pubis publication publicity publicizing
  publishing Puccinia Pucciniaceae puce puck Puck pucker puckishness pudendum pudginess Puebla
  pueblo Pueraria puerility puerperium puffball puffery puffiness puffing Puffinus pugilism Puglia
  pugnacity puissance Pujunan puking pul pula pulchritude Pulex Pulicaria Pulicidae pull pullback
  pulley pulling pullout pullover pullulation Pulmonata pulp pulpiness pulpit pulpwood pulsar
  Pulsatilla pulsation pulse pulsing pulverisation pulverization pumice pump pun punchball
  punchboard punctilio punctiliousness punctuality punctuation punctum puncture pungency Punic
  Punica Punicaceae puniness punishment Punjab punkah punning punting puppetry Puppis Purace Purana
  purchase purchasing purdah pureness purgation purgative purgatory purge purging purification
  purifier Purim purine Purinethol purism Puritanism purity purl purlieu purple purpleness purport
  purpose purposefulness purposelessness purpura purr pursual pursuance pursuit purulency purveyance
  purview Pus Pusan Puseyism push Pushan pushball pushiness pushing pushpin pushup pusillanimity
  pusillanimousness pustule put putamen putoff putout Putrajaya putrefaction putrescence putrescine
  putridity putridness putsch putt puttee putting putty puzzle puzzlement puzzler PVA PVC PWR PX pya
  pyaemia Pycnanthemum pycnidium pycnodysostosis Pycnogonida pycnosis Pydna pyelitis pyelogram
  pyelography pyelonephritis pyemia Pygmalion Pygopodidae Pygopus Pygoscelis pyinma pyjama pyknosis
  Pylodictus pylon pylorus pyocyanase pyocyanin Pyongyang pyorrhea pyorrhoea Pyralidae Pyralididae
  Pyralis Pyramid pyramiding Pyrausta pyre pyrectic pyrene Pyrenees Pyrenomycetes Pyrethrum Pyrex
  pyrexia pyridine Pyridium pyrilamine pyrimidine pyrite pyrites pyrocellulose Pyrocephalus
  pyrochemistry pyroelectricity pyrogallol pyrogen pyrograph pyrography Pyrolaceae pyrolatry
  pyrolusite pyrolysis pyromancy pyromania pyrometer pyromorphite pyrope pyrophobia Pyrophorus
  pyrophosphate pyrophyllite pyroscope pyrosis pyrostat pyrotechnic pyrotechnics pyrotechny pyroxene
  pyroxylin pyroxyline pyrrhic Pyrrhocoridae pyrrhotine pyrrhotite Pyrrhula Pyrrophyta Pyrrosia
  Pyrularia Pyrus Pythia Pythiaceae pythium Pythius Python pythoness Pythoness Pythonidae Pythoninae
  pyuria Pyxidanthera pyxidium Pyxis q qabala qabalah Qabbala Qabbalah Qaeda Qandahar qat Qatar QCD
  QED qepiq qi Qiang Qiangic qibla Qibla Qin qindarka Qing qintar qoph Quaalude quackery
  Quadragesima quadrangle quadrant quadrantanopia quadraphony quadrate quadratic quadratics
  quadrature quadrennium quadric quadriceps quadrilateral quadrille quadrillion quadrillionth
  quadriplegia quadrivium quadrumvirate quadruple quadruplicate quadrupling quaff quag quagmire
  quaintness quake Quakerism qualification qualifying quality qualm Quamassia quandary quantic
  quantifiability quantification quantifier quantisation quantity quantization quantum Quaoar
  quarantine quarrel quarrelsomeness quarrying quart quartan quarter quarterdeck quarterfinal
  quartering quarterlight quarterly quartern quarters quarterstaff quartic quartile quarto quartz
  quartzite quasar quasiparticle quat quatercentenary quatercentennial quatern quaternary Quaternary
  quaternion quaternity quatrain quattrocento quaver quay quayage queasiness Quebec Quechuan Queens
  Queensland queerness quelling quellung quenching Quercus querulousness query quest question
  questioning questionnaire Quetzalcoatl queue quibble quick quickener quickening quickie quicklime
  quickness quicksand quickset quicksilver quickstep quicky quid quiddity quiescence quiescency
  quiet quietism quietness quietude quietus quiff quill quilt quilting quinacrine quincentenary
  quincentennial Quinidex quinidine quinine quinone Quinora Quinquagesima quinquennium quinsy
  quintal quintessence quintillion quintillionth quintuple quintupling quip quire quirk quirkiness
  quirt Quiscalus quislingism quitclaim Quito quittance quivering quixotism quiz Qum quodlibet quoin
  quoit quoits Quoratean quorum quotability quotation quote quotient Quran qurush r Ra RA Rabat
  rabato rabbet Rabbi rabbinate rabbitwood rabidity rabidness rabies race racecard racecourse raceme
  racetrack raceway rachet rachis rachischisis rachitis Rachycentridae Rachycentron racialism
  raciness racing racism racket racketeering racketiness racon racquet racquetball rad radar raddle
  radial radian radiance radiancy radiation radiator radical radicalism radicle radiculitis
  Radiigera radio radioactivity radiobiology radiocarbon radiochemistry radiochlorine
  radiocommunication radiogram radiograph radiography radioimmunoassay radioisotope Radiolaria
  radiolarian radiolocation radiology radiolysis radiometer radiomicrometer radiopacity
  radiopharmaceutical radiophone radiophoto radiophotograph radiophotography radioprotection
  radioscopy radiosensitivity radiotelegraph radiotelegraphy radiotelephone radiotelephony
  radiotherapy radiothorium radium radius radix radome radon Radyera raffia Raffia raffinose raffle
  Rafflesiaceae raft rafts rag rage raggedness raglan Ragnarok ragtime Ragusa Rahu raid railhead
  railing raillery railroading rails railyard raiment rainbow raincoat raindrop rainfall rainfly
  rainforest raininess rainmaking rainstorm raise raising RAIU raj Raja Rajab rajanya Rajidae
  Rajiformes Rakaposhi rakishness rale Rallidae rally rallying Rama Ramachandra Ramadan Ramalina
  Ramanavami Ramayana ramble ramification ramipril Ramman rammer rampage rampart Ramphastidae
  Ramphomicron ramus Rana Ranales Ranatra ranch ranching rancidity rancidness rancor rancour rand
  randomisation randomization randomness range rangefinder rangeland Rangifer Rangoon Ranidae Ranier
  ranitidine Rankine ranking rankness ransacking ransom rant ranting ranula Ranunculaceae
  Ranunculales Ranunculus Raoulia rap rapaciousness rapacity Rapateaceae rapeseed Raphanus raphe
  raphia Raphia Raphicerus Raphidae Raphidiidae Raphus rapidity rapidness rapier rapine rappee
  rappel rapport rapprochement Raptores rapture raptus rarefaction rareness rariora rarity RAS
  rascality rash rashness Rasht Raskolnikov rasp rasping rassling Rastafarianism raster ratability
  ratables ratan rataplan ratch ratchet rate rateability rateables rates rathole rathskeller
  Ratibida ratification rating ratio ratiocination rational rationale rationalisation rationalism
  rationality rationalization rationalness rationing Ratitae ratlin ratline ratsbane ratting rattle
  rattling rattrap Rattus Raudixin raunch ravage ravaging rave ravehook ravel raveling ravelling
  Ravenna ravenousness ravine raving ravishment raw Rawalpindi rawhide rawness ray rayon rayons
  razbliuto razing razmataz razor razorblade razz razzing razzle razzmatazz Rb RBC rbi re Re
  reabsorption reach reaching reactance reactant reaction reactionism reactivity reactor read
  readability readership readiness reading Reading readjustment readmission readout ready readying
  reaffiliation reaffirmation reagent reagin realgar realisation realism reality realization
  reallotment realm realness realpolitik realty ream reamer Reaper reappearance reapportionment
  reappraisal rear rearing rearmament rearrangement rearward reason reasonableness reasoning
  reassembly reassertion reassessment reassignment reassurance reata rebate rebato rebellion
  rebelliousness rebirth rebound reboxetine rebozo rebroadcast rebuff rebuilding rebuke reburial
  reburying rebus rebuttal recalcitrance recalcitrancy recalculation recall recantation recap
  recapitulation recapture recasting recce recco reccy receding receipt receivership recency Recent
  recentness reception receptiveness receptivity receptor recession recessional recessive rechauffe
  recidivism Recife recipe reciprocal reciprocality reciprocation reciprocity recirculation
  recission recital recitation recitative recklessness reckoning reclamation reclassification
  recliner reclining reclusiveness recoding recognisance recognition recognizance recoil
  recollection recombinant recombination recommencement recommendation recompense reconciliation
  reconditeness reconnaissance reconnoitering reconnoitring reconsideration reconstruction
  Reconstruction record recording recount recounting recourse recovery recreation recrimination
  recrudescence recruitment rectangle rectangularity rectification rectitude recto rectocele
  rectoplasty rectorate rectorship rectory rectum rectus recuperation recurrence recursion
  Recurvirostra Recurvirostridae recusal recusancy recusation recycling redaction Redding reddle
  rededication redefinition redemption redeployment redeposition redetermination redevelopment
  redeye Rediffusion rediscovery redisposition redistribution redness redolence Redonda redoubt
  redox redress redshift reducer reducing reductant reductase reductio reduction reductionism
  reductivism redundance redundancy reduplication Reduviidae redwood reef Reef reefer reek reel
  reelection reenactment reenforcement reenlistment reentry reevaluation reexamination refabrication
  refectory refereeing reference referendum referent refill refilling refinement refinery refining
  refit reflation reflectance reflection reflectiveness reflectivity reflectometer reflector reflex
  reflexion reflexive reflexiveness reflexivity reflexology reflux refocusing reforestation reform
  reformation Reformation reformatory reformism refraction refractiveness refractivity refractometer
  refractoriness refractory refrain refrigerant refrigeration refrigerator refueling refuge
  refulgence refulgency refund refurbishment refusal refuse refutal refutation regaining Regalecidae
  regalia regard regatta regency Regency regeneration reggae Reggane regimen regimentals
  regimentation Regina region regionalism register registration registry Reglaecus regosol regress
  regression regret regrets regularisation regularity regularization regulating regulation Regulus
  regur regurgitation rehabilitation reharmonisation reharmonization rehash rehearing rehearsal
  reification reign reimbursement reimposition Reims rein reincarnationism reinforcement reinforcer
  reinstatement reinterpretation reintroduction reissue reiteration Reithrodontomys reject rejection
  rejoicing rejoinder rejuvenation Relafen relapse relapsing relatedness relation relations
  relationship relativism relativity relatum relaxant relaxation relaxer release relegating
  relegation relentlessness relevance relevancy reliability reliableness reliance relic relict
  relief relievo religionism religiosity religiousism religiousness relinquishing relinquishment
  relishing relistening reliving relocation reluctance reluctivity REM remainder remains remake
  remaking remand remark remarriage rematch remediation remedy remembering remembrance Remicade
  Remilegia remilitarisation remilitarization reminder reminiscence remission remissness remit
  remitment remittal remittance remnant remonstrance remonstration remorse remote remoteness
  remotion removal remove remuda remuneration Remus Renaissance renascence Renascence render
  rendering rendezvous rendition renege renewal renin rennet rennin Reno renouncement renovation
  renown rensselaerite rental rente renting renunciation reorder reordering reorganisation
  reorganization reorientation Reoviridae reovirus repair reparation repartee repatriation repayment
  repeal repeat repeating repechage repellant repellent repentance repercussion repertoire repertory
  repetition repetitiousness repetitiveness rephrasing replaceability replacing replay replenishment
  repletion replica replication reply report reportage reporting repose repositing reposition
  repositioning repossession repp reprehensibility reprehension representation represser repression
  repressor reprieve reprimand reprint reprinting reprisal reproach reprobation reproducer
  reproducibility reproduction reproof reproval Reptantia Reptilia republic republicanism
  republication republishing repudiation repugnance repulse repulsion repulsiveness repurchase
  reputability reputation repute request requiem Requiem requiescat requirement requisite
  requisiteness requisition requital rerebrace reredos rerun RES resale rescission rescript
  Rescriptor rescue research reseau resection Resedaceae resemblance resentment reserpine
  reservation reset resettlement resh reshipment Resht reshuffle reshuffling residence residency
  residual residue residuum resignation resilience resiliency resin resinoid resistance resistivity
  resistor resoluteness resolution resolve resolvent resolving resonance resonator resorcinol
  resorcinolphthalein resorption resort resourcefulness respect respectability respectfulness
  respects respiration respirator respite resplendence resplendency response responsibility
  responsibleness responsiveness restatement restaurant restfulness restitution restiveness
  restlessness restoration Restoration restorative Restoril restraint restriction restrictiveness
  restroom result resultant resume resumption resurgence resurrection Resurrection resurvey
  resuscitation resuscitator resuspension retail retailing retake retaking retaliation Retama
  retardant retardation retardent retch rete retention retentiveness retentivity rethink reticence
  reticle reticulation Reticulitermes reticulocyte reticulum Reticulum retina retinal retinene
  retinitis retinoblastoma retinopathy retinue retirement retraction retractor retraining retread
  retreat retrenchment retrial retribution retrieval retro retrofit retroflection retroflexion
  retrogression retronym Retrophyllum retrospect retrospection retrospective retroversion Retrovir
  retrovirus retrovision return reunification reunion reuptake rev revaluation revealing reveille
  revel revelation Revelation revelry revenge reverberance reverberation revere reverence Reverend
  reverie revers reversal reverse reversibility reversible reverting revery revetement revetment
  review revilement revisal revise revising revision revisionism revitalisation revitalization
  revival revivalism revivification revocation revoke revolt revolution revolutionism revolver revue
  revulsion reward rewording rewrite rewriting Reykjavik Rf RF RFD Rg Rh rhabdomancy rhabdomyoma
  rhabdomyosarcoma rhabdosarcoma Rhabdoviridae rhabdovirus Rhadamanthus rhagades Rhagoletis
  Rhamnaceae Rhamnales Rhamnus rhaphe Rhapis rhapsody RHD Rhea Rheidae Rheiformes Rheims Rheinland
  rhenium rheology rheometer rheostat rhetoric rheum Rheum rheumatism rheumatology Rhexia Rhibhus
  Rhincodon Rhincodontidae Rhineland rhinencephalon rhinestone rhinion rhinitis Rhinobatidae
  Rhinocerotidae rhinolaryngology Rhinolophidae Rhinonicteris rhinopathy rhinophyma rhinoplasty
  Rhinoptera rhinorrhea rhinoscope rhinoscopy rhinosporidiosis rhinostenosis Rhinotermitidae
  rhinotomy rhinotracheitis rhinovirus Rhipsalis Rhiptoglossa Rhizobiaceae Rhizobium rhizoctinia
  rhizoid rhizome rhizomorph Rhizophora Rhizophoraceae rhizopod Rhizopoda rhizopodan Rhizopogon
  Rhizopogonaceae rhizopus rhizotomy rho Rhodesia rhodium rhodochrosite rhodolite rhodomontade
  rhodonite Rhodophyceae Rhodophyta rhodopsin Rhodosphaera Rhodymenia Rhodymeniaceae Rhoeadales
  rhomb rhombencephalon rhombohedron rhomboid rhombus rhonchus rhumb rhumba Rhus Rhyacotriton rhyme
  Rhynchocephalia Rhynchoelaps Rhyncostylis Rhynia Rhyniaceae rhyolite rhythm rhythmicity
  rhytidectomy rhytidoplasty RI rial riata ribaldry riband ribavirin ribband ribbing ribbon Ribes
  Ribhus ribonuclease ribonucleinase ribose ribosome ricer Richea Richmond Richmondena richness
  ricin Ricinus rick ricketiness rickets rickettsia Rickettsiaceae Rickettsiales rickettsialpox
  rickettsiosis rickrack RICO ricochet ricrac rictus riddance riddle ride ridge ridgeline ridgepole
  ridicule ridiculousness riding riel Rifadin rifampin riff riffle rifle rifling rift Riga
  rigamarole Rigel rigging right righteousness rightfield rightfulness rightism rightness
  rigidification rigidifying rigidity rigidness Rigil rigmarole rigor rigorousness rigour
  rigourousness rigout Riksmaal Riksmal rilievo rim rima Rimactane rime rind rinderpest ring ringgit
  ringing ringlet rings ringside ringway ringworm rink rinse rinsing Rio riot rioting Riparia
  ripcord ripeness ripening riposte ripple rippling ripsaw riptide RIRA RISC rise risibility rising
  risk riskiness risklessness Rissa Ritalin rite ritonavir ritual ritualism ritz rivalry riverbank
  riverbed riverside Riverside rivet Riviera Rivina Riyadh riyal Rn RNA RNase Ro roach road roadbed
  roadblock roadbook roadhog roadhouse roadkill roads roadside roadstead roadway roadworthiness
  Roanoke roar roaring roasting Robaxin robbery robe Robinia Robitussin robot robotics robustness
  roc roccella Roccellaceae Roccus Rocephin Rochester rock rockabilly rockery rocketry Rockford
  Rockies rockiness rockslide rockweed rococo Rocroi rod Rodentia rodeo Rodhos Rodolia rodomontade
  roentgen roentgenium roentgenogram roentgenography roentgenoscope rofecoxib Rogaine rogation
  roguery roguishness Rohypnol ROI Rolaids role roleplaying rollback roller Rollerblade
  rollerblading rolling rollover Rolodex rolypoliness ROM Romaic roman Romanal romance Romance
  Romanesque Romania Romanism Romans Romansh romanticisation romanticism Romanticism romanticization
  Rome Romneya Romulus Ron rondeau rondel rondelet rondo Roneo Roneograph rood roof roofing rooftop
  rooftree roofy rookery roomette roomful roominess rooms roost root rootage rooting rootlet roots
  rootstalk rootstock rope ropewalk ropeway rophy ropiness roping Roridulaceae Rorippa Rorschach
  Rosa rosacea Rosaceae Rosales Rosario rosary Roseau rosehip Rosellinia rosemaling roseola rosette
  Rosicrucianism Rosidae rosin rosiness Rosmarinus Rossbach roster Rostock Rostov rostrum Roswell
  rota Rota rotary rotation rotavirus rote rotenone Rotifera rotisserie rotl rotogravure rotor
  rottenness rottenstone Rotterdam rotting rotunda rotundity rotundness rouble rouge rough roughcast
  roughness rouleau roulette Roumania round roundabout roundedness roundel roundelay rounders
  roundhouse rounding roundness roundtable roundup rousing rout route routemarch routine roving row
  rowanberry rowdiness rowdyism rowel rowing rowlock royalism royalty Roystonea rpm RTLT Ru Ruanda
  rub rubato rubber rubbing rubbish rubble rubdown rubefacient rubel rubella rubeola Rubia Rubiaceae
  Rubiales rubicelle Rubicon rubidium ruble rubor rubric Rubus ruby ruck ruckus ruction Rudbeckia
  rudder rudderpost rudderstock ruddiness ruddle rudeness rudiment rudiments Rudra ruefulness RUF
  ruff ruffianism ruffle rug ruga rugby ruggedisation ruggedization ruggedness rugger ruin ruination
  ruining rule rulership ruling Rumania Rumansh rumba rumble rumbling rumen Rumex Ruminantia
  rumination rummage Rumohra rumor rumour Rumpelstiltskin rumpus run rundle rundown rune rung
  runniness running runoff runtiness runup runway rupee rupiah Rupicapra Rupicola Ruptiliocarpon
  rupture rupturewort ruralism rurality Ruritania Ruritanian Rus Ruscaceae Ruscus ruse rushing
  rushlight Rushmore russet Russia Russula Russulaceae Rustbelt rustication rusticism rusticity
  rustiness rusting rustle rustling rut Ruta Rutaceae ruth ruthenium rutherford rutherfordium
  ruthfulness ruthlessness rutile Rutilus Rutland Rwanda rya rydberg Rynchopidae Rynchops Rypticus s
  Saba Sabah Sabal sabaton sabbat Sabbath sabbatical Sabbatum Sabellian saber sabin Sabinea sable
  sabot sabotage sabre sac saccade saccharase saccharide saccharinity Saccharomyces
  Saccharomycetaceae saccharose Saccharum saccule sacculus sacerdotalism Sachsen sackbut sackcloth
  sackful sacking sacque sacrament Sacramento sacredness sacrifice sacrilege sacrilegiousness
  sacristy sacrum saddleback saddlebow saddlecloth saddlery sadhe sadism Sadleria sadness
  sadomasochism Saek Safaqis Safar safari safeguard safehold safekeeping safeness safety saffranine
  safranin safranine sag saga sagaciousness sagacity Sagina Saginaw Sagitta Sagittaria Sagittariidae
  sago Sahara Saharan Saida Saigon sail sailcloth sailing sailplaning Saimiri sainthood saintliness
  Saintpaulia Saipan Sajama Sakartvelo Sakkara Sakti salaah salaam salaat salability salableness
  salaciousness salacity salade Salafism salah Salamandra Salamandridae salary salat sale Salem
  saleratus Salerno saleroom salesmanship salesroom Salicaceae Salicales Salicornia salicylate
  salience saliency salient Salientia Salina saline salinity salinometer Salisbury Salishan
  salivation Salix sallet sallowness sally Salmacis Salmo salmonella salmonellosis Salmonidae salol
  salon Salonica Salonika Salpichroa Salpidae Salpinctes salpingectomy salpingitis salpinx Salsola
  saltation saltbox saltiness salting saltire saltpan saltpeter saltpetre saltworks salubriousness
  salubrity salutation salutatory salute Salvador Salvadora Salvadoraceae salvage salvation salve
  Salvelinus Salvinia Salviniaceae salvinorin salvo salwar Salyut Salzburg Samanala samara Samarang
  Samarcand Samaria samarium Samarkand samarskite Sambucus samekh sameness Samhita Samia samiel
  samisen samite samizdat Samoa Samolus Samoyedic sample sampling samsara Sana Sanaa sanatarium
  sanatorium sanctification sanctimoniousness sanctimony sanction sanctitude sanctity sanctuary
  sanctum sand sandal sandalwood sandarac sandarach sandbank sandbar sandblast sandblaster sandglass
  sandhi sandiness sandlot sandman sandpaper sandpile sandpit Sandril sands sandstone sandstorm
  saneness sangapenum sangaree Sangay Sango sangria sanguification Sanguinaria sanguine sanguineness
  sanguinity Sanicula sanitariness sanitarium sanitation sanitisation sanitization sanity Sanskrit
  Santalaceae Santalales Santalum Santiago santims Santolina Santos Sanvitalia Saphar sapidity
  sapidness sapience Sapindaceae Sapindales Sapindus Saponaria saponification saponin Sapotaceae
  sapphire sapphirine sapphism Sapporo sapraemia sapremia saprobe Saprolegnia Saprolegniales
  saprolite sapropel saprophyte sapwood Saqqara Saqqarah saquinavir saraband Sarafem Saragossa
  Sarajevo saran sarape Sarasota Sarasvati saratoga Saratoga Saratov Sarawak sarcasm sarcenet
  Sarcobatus Sarcocephalus Sarcochilus sarcocystidean sarcocystieian Sarcocystis Sarcodes Sarcodina
  sarcodine sarcodinian sarcoidosis sarcolemma sarcoma sarcomere Sarcophaga Sarcophilus sarcoplasm
  Sarcoptes Sarcoptidae Sarcorhamphus Sarcoscyphaceae sarcosine Sarcosomataceae sarcosome
  Sarcosporidia sarcosporidian Sarcostemma sarcostyle sard Sarda Sardegna Sardina Sardinia Sardinops
  Sardis sardius sardonyx saree sargasso sargassum sari sarin sarong Sarpanitu Sarpedon Sarracenia
  Sarraceniaceae Sarraceniales SARS sarsenet sartorius sash sashay Saskatchewan Saskatoon Sasquatch
  sass sassing Sat Satan satang Satanism satanophobia sateen satiation satiety satin satinet
  satinette satire satisfaction satisfactoriness satisfier satori saturation Saturday Satureia
  Satureja Saturn saturnalia Saturnalia Saturnia Saturniidae saturnism Satyagraha satyriasis
  Satyridae saucepan saucer sauciness sauna saunter Sauria Saurischia Sauromalus Sauropoda
  Sauropodomorpha Sauropterygia Saurosuchus Saururaceae Saururus Saussurea sauteing savageness
  savagery savanna savannah save savin saving Savitar savor savoriness savoring savorlessness savour
  savouring savourlessness Savoy savvy Sawan sawbuck sawdust sawhorse sawm sawpit sawtooth sax
  Saxegothea saxhorn Saxicola Saxifraga Saxifragaceae saxitoxin Saxony saxophone say Sayanci Sayda
  saying sayonara Sayornis Sb SB SbE SbW Sc scabbard scabicide scabies scablands scads scaffold
  scaffolding scag scalability scalage scalar scald scale scalenus scaliness scaling scalp scalpel
  scam scamper scan scandal scandalisation scandalization scandalmongering scandalousness Scandentia
  Scandinavia scandium scanning scansion scantiness scantling scantness scanty scape Scaphiopus
  scaphocephaly Scaphopoda Scaphosepalum scapula scapular scapulary scar Scarabaeidae Scaramouch
  Scaramouche scarceness scarcity Scardinius scare scarecrow scarer scarf scarfpin Scaridae
  scarlatina scarlet scarp Scartella scat scathe scatology scatophagy scatter scattergun scattering
  scauper ScD Sceliphron Sceloglaux Sceloporus scenario scene scenery scent scepter scepticism
  sceptre SCET Schadenfreude Schaffneria schedule scheduler scheduling scheelite Schefflera schema
  schematic schematisation schematization scheme schemozzle Schenectady Scheol scherzo
  Scheuchzeriaceae schilling Schinus schism schist schistorrhachis Schistosoma Schistosomatidae
  schistosomiasis Schizachyrium Schizaea Schizaeaceae schizocarp schizogony schizoid Schizomycetes
  Schizophragma schizophrenia Schizophyceae Schizophyta Schizopoda Schizosaccharomyces
  Schizosaccharomycetaceae schizothymia Schlesien schlock Schlumbergera schmaltz schmalz schmear
  schmeer schmegegge schmoose schmooze schnorchel schnorkel schnoz schnozzle scholarship
  scholasticism Scholasticism scholia scholium Schomburgkia schoolbook schooldays schoolhouse
  schooling schoolroom schooltime schoolwork schoolyard schorl schottische schtick schtickl schtik
  schtikl schwa Schwarzwald Schweiz Sciadopityaceae Sciadopitys Sciaena Sciaenidae Sciaenops
  Sciaridae sciatica SCID science scimitar Scincella Scincidae Scincus Scindapsus scintilla
  scintillation sciolism Scirpus scission scissors scissure Sciuridae Sciuromorpha Sciurus sclaff
  sclera Scleranthus scleredema sclerite scleritis scleroderma Scleroderma Sclerodermataceae
  Sclerodermatales sclerometer Scleropages Scleroparei scleroprotein sclerosis sclerotinia
  Sclerotiniaceae sclerotium Sclerotium sclerotomy SCLK SCNT scoff scoffing scolding scolion
  scoliosis Scolopacidae Scolopax Scolymus Scolytidae Scolytus Scomber Scomberesocidae Scomberesox
  Scomberomorus Scombresocidae Scombresox Scombridae Scombroidea sconce scoop scoopful scope
  Scophthalmus scopolamine Scopolia scorbutus scorch scorcher score scoreboard scorecard scores
  scoria scoring scorn Scorpaena Scorpaenidae Scorpaenoidea scorper Scorpionida Scorpius scotch
  Scotland scotoma Scots Scottish scour scourge scouring scours scouting scowl scrabble Scrabble
  scramble Scranton scrap scrapbook scrape scraper scrapheap scrapie scraping scrappiness scraps
  scratchiness scratching scratchpad scrawl scrawniness scream screaming scree screech screeching
  screed screen screening screenplay screwing screwtop screwup scribble scriber scrim scrimmage
  scrimshaw scrip script scriptorium scripture Scripture scrofula scroll Scrophularia
  Scrophulariaceae Scrophulariales scrotum scrub scrubbiness scrubbing scrubland scrubs scruff scrum
  scrummage scrunch scruple scruples scrupulousness scrutiny SCSI scuba scud scudding scuff scuffer
  scuffle scullery sculling Sculptor sculpture scumble scunner scupper scurf scurrility scurry
  scurvy scut scutcheon scute Scutellaria Scutigera Scutigerella Scutigeridae scuttlebutt
  Scyliorhinidae Scylla Scyphozoa scythe Scythia SD Se SE seabed seaboard seaborgium seacoast
  seafaring seafront seagrass seal sealant sealing sealskin seam seamanship seamount Seanad seance
  seaport seaquake search searchlight seascape seashell seashore seasickness seaside season
  seasonableness seat seatbelt seating seats Seattle seawall seaward seaway seaweed seaworthiness
  SEB Sebastiana Sebastodes Sebastopol SEbE seborrhea SEbS sec Secale secant secateurs secernment
  secession Secession secessionism Sechuana seclusion secobarbital Seconal second secondary
  secondment secondo Secotiaceae Secotiales secpar secrecy secret secretaire secretaryship secretase
  secreter secretiveness secretor sectarianism section sectional sectionalisation sectionalism
  sectionalization sector Sectral secularisation secularism secularization secureness Sedalia
  sedateness sedation sedative sediment sedimentation sedition Sedna seduction sedulity sedulousness
  see seed seedbed seedcase seediness seedpod seedtime seeing seek seeking Seeland seemliness
  seepage seersucker seesaw segment segmentation segno segregation segregationism segue Segway
  seiche seigneury seigniorage seigniory seine seism seismogram seismograph seismography seismology
  Seismosaurus Seiurus seizing seizure Sekhet Selachii Selaginella Selaginellaceae Selaginellales
  Selar selection selectivity Selenarctos Selene Selenicereus Selenipedium selenium selenolatry
  selenology selfishness selflessness selfsameness Seljuk sell selling selloff Sellotape sellout
  Selma selsyn selva selvage selvedge semantics semaphore Semarang semasiology semblance semester
  semiautomatic semibreve semicentenary semicentennial semicircle semicolon semicoma semiconductor
  semiconsciousness semidarkness semidesert semidiameter semifinal semifluidity semigloss
  semimonthly seminar seminoma semiology semiotics semiparasite semiquaver Semitic semitone
  semitrailer semitrance semitransparency semitropics semivowel semiweekly Sempatch sempiternity sen
  senate Senate senatorship sending sendup sene Senecio Senegal senescence senility seniority seniti
  sennit Senor Senora Senorita sens sensationalism sense senselessness sensibility sensibleness
  sensing sensitisation sensitiser sensitising sensitiveness sensitivity sensitization sensitizer
  sensitizing sensitometer sensor sensorium sensualism sensuality sensualness sensuousness sent
  sente sentence sentience sentiency sentimentalisation sentimentalism sentimentality
  sentimentalization Seoul Sep sepal separability separate separateness separation separationism
  separatism separator separatrix sepia Sepia Sepiidae sepiolite seppuku sepsis sept Sept septation
  septectomy September septenary septicaemia septicemia septillion Septobasidiaceae Septobasidium
  Septuagesima Septuagint septum sepulcher sepulchre sepulture sequel sequela sequella sequenator
  sequence sequencer sequestration sequin sequoia Sequoiadendron seraglio serail serape seraph Serax
  Serbia Serdica serenade serendipity sereness Serengeti serenity Serenoa Serer serfdom serfhood
  serge serial serialisation serialism serialization Sericocarpus sericterium serictery sericulture
  series serif serigraph serigraphy serine Serinus seriocomedy Seriola seriousness seriph
  Seriphidium Seriphus sermon serology serosa serotonin Serpasil Serpens Serpentes Serranidae
  Serranus Serrasalmus Serratia serration Serratula serratus sertraline Sertularia serve service
  serviceability serviceableness services servicing serviette servility serving servitude servo
  servomechanism servosystem Serzone sesamoid Sesamum Seseli Sesotho sesquicentennial sesquipedalia
  sesquipedalian sesquipedality sess session set Set seta Setaria setback setline setoff Setophaga
  setscrew Setswana sett settee setting settle settlement settling settlings Setubal setup
  Sevastopol sevener sevens sevensome seventeen seventeenth seventh seventies seventieth seventy
  severalty severance severeness severing severity Sevilla Seville sewage sewerage sewing sex
  sexcapade sexiness sexism sexlessness sexploitation sext sextant sextillion sextuplet sexuality
  Seychelles sezession Sfax sforzando Sg SGML sgraffito Shaaban shabbiness shabu Shabuoth shack
  shackle shade shades shadiness shading shadow shadowboxing shadowgraph shadowiness shadowing shaft
  shag shagginess shaggymane shahadah shaitan shake shakedown shakeout shakeup shakiness shaking
  shako Shakti shale shallowness shalwar shamanism Shamash shamble shambles shambling shame
  shamefacedness shamefulness shamelessness shamisen shammy shampoo Shan shandy shandygaff Shang
  Shanghai shantung shanty shantytown shape shapelessness shapeliness shaping shard shareholding
  shareware sharia shariah sharing sharkskin sharp sharpener Sharpie sharpness Shastan shattering
  shave shaving Shavous Shavuot Shavuoth shawl shawm Shawwal shaytan shear shearing shears sheath
  sheathing shebang Shebat shebeen shed shedding sheen sheepcote sheepfold sheepishness sheeprun
  sheepshank sheepshearing sheepskin sheepwalk sheesha sheet sheeting Sheetrock Sheffield sheikdom
  sheikhdom shekel shelf shelfful shell shellac shellfire shelling shelter shelterbelt Shema
  shemozzle shenanigan Shenyang Sheraton sherd Shevat SHF shiatsu shibah shibboleth shield shielding
  shift shiftiness shifting shiftlessness shigella shigellosis Shiism shiitake Shikoku shillalah
  shillelagh shilling shillyshally Shiloh shim shimmer shimmy Shina shinbone shindig shindy shine
  shiner shingle shingles shingling Shingon shininess shining shinney shinny shinpad Shintoism
  shipbuilding shipload shipping shipside shipway shipyard Shiraz shirking shirring shirt shirtdress
  shirtfront shirting shirtsleeve shirtsleeves shirttail shirtwaist shirtwaister shisha shit shite
  shitlist shitting shitwork shiv shiva Shiva shivah shivaree shiver shivering shlock shmaltz shmear
  shmegegge shmooze shock shoddiness shoddy shoeful shoehorn shoelace shoemaking shoes shoeshine
  shoestring shoetree shofar shogi shogunate shoji shoot shooting shootout shop shopfront shophar
  shoplifting shopping shopwindow shore Shorea shoreline shoring short shortage shortcoming shortcut
  shortener shortening shortfall shorthand shortlist shortness shorts shortsightedness Shoshonean
  Shoshonian shot shotgun shout shouting shove shovel shovelboard shovelful show showdown shower
  showerhead showiness showing showjumping showmanship showpiece showplace showroom showstopper
  showtime shrapnel shred shredder Shreveport shrewdness shrewishness shriek shrieking shrift
  shrilling shrillness shrine shrinkage shrinking shroud Shrovetide shrubbery shrug shtick shtickl
  shtik shtikl shtup shuck shucks shudder shudra shuffle shuffleboard shuffling shufti shunning
  shunt shutdown shuteye shutout shutter shutting shuttlecock shwa shy Shylock shyness si Si sial
  sialadenitis Sialia Sialidae Sialis sialolith Siam siamese Sian Siberia sibilant sibilation Sibine
  siccative Sichuan Sicilia Sicily sickbay sickbed sickeningness sickle sickness sickroom Sida
  Sidalcea sidebar sideboard sideburn sidelight sideline siderite Sideritis sideroblast siderocyte
  sideropenia siderophilin siderosis sidesaddle sideshow sideslip sidesplitter sidestep sidestroke
  sideswipe sidetrack sidewalk sidewall siding Sidon SIDS siege Siegfried siemens sienna siesta
  sieve Sif sifter sifting sigeh sigh sight sightedness sighting sightlessness sights sightseeing
  SIGINT sigma Sigmodon sigmoidectomy sigmoidoscope sigmoidoscopy sign signage signal signaling
  signalisation signalization signature signboard signet significance signification signified
  signifier signing Signora Signorina signory signpost Sigurd Sigyn Sikhism Sikkim sildenafil
  silence silencer silents silenus Silenus silesia Silesia silex Silex silhouette silica silicate
  silicide silicle silicon silicone silicosis siliqua silique silk silkiness silks silkscreen sill
  Sillaginidae Sillago silliness silo siloxane Silphium silt siltstone Silurian Siluridae
  Siluriformes Silurus silva silvan Silvanus silverpoint silverware silverwork silvex Silvia
  silviculture Silybum sima Simarouba Simaroubaceae simazine similarity simile similitude simmer
  simmering simmpleness Simoniz simony simoom simoon simper simpleness simplicity simplification
  simplism simulacrum simulation simulcast Simuliidae Simulium simultaneity simultaneousness
  simvastatin sin Sin Sinai Sinapis sinapism Sinbad sincerity sinciput Sind sine sinecure Sinequan
  sinew sinfulness singalong Singan Singapore singe singing single singleness singles singlestick
  singlet singleton singsong singular singularity singultus Sinhala sinistrality Sinitic sink
  sinkhole Sinkiang sinking sinlessness sinning Sinningia Sinology sinoper sinopia sinopis sinuosity
  sinuousness sinus sinusitis sinusoid Sion sip siphon Siphonaptera Siphonophora Sipuncula Sirach
  Siracusa Siren Sirenia Sirenidae siriasis Sirius sirocco sise Sison sissiness Sistrurus Sisyphus
  Sisyridae Sisyrinchium Sita sitar sitcom Sitka Sitophylus Sitotroga Sitsang Sitta Sittidae sitting
  situation Sium Siva Sivan Siwan sixer sixsome sixteen sixteenth sixth sixties sixtieth sixty size
  sizeableness sizing sizzle Sjaelland skag Skagway Skanda skank skateboarding skating Skaw
  skedaddle skeet skeg skein skeleton skepful skepticism sketch sketchbook sketchiness skewer
  skewness ski skiagram skiagraph skiagraphy skid skidpan skiffle skiing skill skillet skillfulness
  skim skimming skin skincare skinful skinniness skinny skip skirl skirmish skirt skit skittishness
  skittle skittles Skivvies Skopje Skoplje Skuld skulduggery skulking skull skullduggery sky skybox
  skydiving Skylab skylight skyline skyrocket skysail skyscraper skywalk skyway skywriting SL slab
  slack slackening slacking slackness slacks slag slagheap slalom slam slander slang slanginess
  slanguage slant slap slapshot slapstick slash Slask slat slate slating slatternliness slaughter
  slaughterhouse slaveholding slavery Slavic Slavonic slaying SLE sleaze sleaziness sledding
  sledgehammer sleekness sleepiness sleeping sleeplessness sleepover sleepwalking sleepwear sleet
  sleight slenderness sleuthing slew slews Slezsko slicing slick slickness slide slideway slight
  slightness slime sliminess slimness slingback slinging slingshot slip slipcover slipknot slipover
  slippage slipperiness slipstream slipway slit sliver Sloanea slogan sloganeering slope sloppiness
  slopshop slot slothfulness slough sloughing Slovakia Slovenia Slovenija slovenliness slowdown
  slowing slowness SLS slub sludge slugfest sluggishness sluice sluicegate sluiceway slum slumber
  slump slur slurry sluttishness slyness Sm SM smacker smacking small smallholding smallness
  smallpox smaltite smarm smarminess smart smarting smartness smash smashing smattering smear smell
  smelling smelter smeltery smidge smidgen smidgeon smidgin Smilacaceae Smilax smile Smiledon smiley
  smiling smirch smirk smithereens smithy smock smocking smog smogginess smoke smokehouse
  smokescreen smokestack smoking smolder Smolensk smooch smooching smooth smoothbore smoothness
  smother smoulder smudge smuggling smugness smut smuttiness Smyrna Smyrnium Sn snaffle snafu
  snakebite snapline snappishness snapshot snare snarl snatch sneakiness sneer sneeze sneezing snick
  snicker snickersnee sniff sniffle snigger snip snippet snipping snips snit snivel sniveling
  snobbery snobbishness snobbism snogging snood snooker snoopiness Snoopy snootiness snooze snore
  snoring snorkel snorkeling snort snorting snout snow snowbank snowblindness snowboard snowboarding
  snowcap snowdrift snowfall snowfield snowman snowshoe snowstorm snowsuit SNP snub snuff snuffers
  snuffle snug snuggery snuggle snuggling snugness so soak soakage soaking soap soapiness soaprock
  soapstone soapsuds soar soaring sob sobbing soberness sobriety sobriquet socage soccer sociability
  sociable sociableness socialisation socialising socialism sociality socialization socializing
  sociobiology sociolinguistics sociology sociometry sock socle sodalite soddy sodium sodoku sodom
  Sodom sodomy sofa soffit Sofia softback softball softener softening softheartedness softness
  software softwood sogginess soh Soho SoHo soil soiling soilure soiree Soissons sojourn Sokoro sol
  Sol solace solacement Solanaceae Solandra Solanopteris Solanum solarisation solarium solarization
  solder soldering soldiering soldiership Solea solecism Soledad Soleidae Soleirolia solemness
  solemnisation solemnity solemnization Solenichthyes Solenidae Solenogastres solenoid Solenopsis
  Solenostemon soleus solfa solfege solfeggio solferino Solferino solicitation solicitorship
  solicitousness solicitude solid Solidago solidarity solidification solidifying solidity solidness
  soliloquy Solingen solipsism solitariness soliton solitude solleret solmisation solmization solo
  Solomons Solresol solstice solubility solubleness solute solution solvability solvate solvation
  solvency solvent solving som Soma somaesthesia somaesthesis Somalia soman somataesthesis Somateria
  somatesthesia somatosense somatotype somberness sombreness sombrero Sombrero somersault
  somersaulting somerset Somerset somesthesia somesthesis somewhere somite Somme somnambulation
  somnambulism somniloquism somniloquy somnolence Somrai Son sonant sonar sonata sonatina Sonchus
  sone song Song songbook songfulness Songhai sonnet sonogram sonograph sonography sonometer Sonora
  sonority sonorousness soot sooth soothsaying sootiness sop sophism sophistication sophistry
  Sophora sopor soporific sops sorbate sorbent Sorbonne Sorbus sorcery sordidness sordino sore
  soreness Sorex Sorghum Soricidae sorption sorriness sorrow sorrowfulness sort sortie sorting
  sortition sorus SOS soteriology Sothis sottishness soubriquet Soudan souk soulfulness sound
  soundboard soundbox sounder sounding soundlessness soundness soundtrack soupcon soupiness source
  sourdine souring sourness sousaphone sousing Sousse soutache soutane south South southeast
  Southeast southeaster southeastward souther southerly southernism southernness southland southward
  southwest Southwest southwester Southwestern southwestward souvenir sovereignty sovietism Soweto
  spa space spacefaring spaceflight spacesuit spacing spaciousness spackle spade spadeful spadework
  spadix Spain Spalacidae Spalax spall spallation spam span Spandau spandex spandrel spandril
  spangle spank spanking spanner spar Sparaxis spare spareness Sparganiaceae Sparganium sparge
  Sparidae spark sparker sparkle sparkler sparkling Sparmannia sparring sparseness sparsity Sparta
  Spartina Spartium spasm spasmolysis spasmolytic spasticity spat Spatangoida spate spathe
  spatiality spatter spattering spatula spavin spawl spawn spaying speakeasy speakerphone
  speakership speaking spear spearpoint spec specialisation specialism speciality specialization
  specialness specialty speciation species specific specification specificity specimen speciousness
  speck speckle specs spectacle spectacles spectacular specter spectinomycin spectre spectrogram
  spectrograph spectrometer spectrometry spectrophotometer spectroscope spectroscopy spectrum
  speculativeness speculum speech speechlessness speechmaking speed speeder speediness speeding
  speedometer speedup speedway spelaeology speleology spell spelldown spelling spelter spending
  Spergula Spergularia sperm spermaceti spermatid spermatocele spermatocide spermatocyte
  spermatogenesis Spermatophyta spermatozoan spermatozoid spermatozoon spermicide Spermophilus SPF
  Sphacele Sphacelotheca sphacelus Sphaeralcea Sphaeriaceae Sphaeriales Sphaerobolaceae
  Sphaerocarpaceae Sphaerocarpales Sphaerocarpos Sphaerocarpus Sphagnales sphagnum sphalerite
  Sphecidae Sphecius Sphecoidea Sphecotheres sphenion Spheniscidae Sphenisciformes Spheniscus
  Sphenodon sphenoid Sphenopsida sphere sphericalness sphericity spherocyte spheroid spherometer
  spherule sphincter Sphingidae Sphinx sphygmomanometer Sphyraena Sphyraenidae Sphyrapicus Sphyrna
  Sphyrnidae Spica spiccato spicery spiciness spicule spiculum spiegel spiegeleisen spiel spiff
  spigot spike spikelet spikenard spile spillage spillikin spillikins spillover spillway Spilogale
  spin Spinacia spinal spindle spindrift spine spinel spinelessness spinet spininess spinnability
  spinnaker spinnbarkeit spinney spinning spinsterhood Spinus spiracle Spiraea spiral spirant
  Spiranthes spire spirilla Spirillaceae spirillum spirit spiritedness spiritism spiritlessness
  spiritual spiritualisation spiritualism spirituality spiritualization spiritualty Spirochaeta
  Spirochaetaceae Spirochaetales spirochaete spirochete Spirodela spirogram spirograph spirogyra
  spirometer spirometry spirt Spirulidae spitball spite spitefulness Spitsbergen spitting
  Spitzbergen Spizella splash splashboard splashdown splasher splashiness splashing splat splatter
  splattering splay splayfoot spleen splendor splendour splenectomy splenitis splenius splenomegaly
  splice splicing spliff spline splint splinter splintering splinters Split splitsaw splitsville
  splodge splotch splurge splutter Spodoptera spodumene spoil spoilage spoilation spoiling Spokane
  spoke spokeshave spoliation spondee Spondias spondylarthritis spondylitis spondylolisthesis
  sponginess spongioblast spongioblastoma sponsorship spontaneity spontaneousness spoof spool
  spoondrift spoonerism spoonfeeding spoonful spoor sporangiophore sporangium Sporanox spore Spork
  Sporobolus sporocarp sporophore sporophyl sporophyll sporotrichosis Sporozoa sporozoan sporozoite
  sport sportfishing sportiveness sportscast sportsmanship sportswear sporulation spot spotlessness
  spotlight spots Spotsylvania spotting spout sprachgefuhl sprag Spraguea sprain sprawl sprawling
  spray spraying spread spreader spreadhead spreading spreadsheet sprechgesang sprechstimme spree
  sprig sprightliness spring springboard Springfield springiness springtide springtime sprinkle
  sprinkler sprinkling sprint sprit sprite sprites spritsail spritz sprocket sprouting spruceness
  sprue spume spunk spur spuriousness spurring spurt sputnik sputter sputtering Spyeria spyglass
  spyhole spying spyware squabble Squalidae squalidness squall squalor Squalus squama Squamata
  squamule squandering squandermania square squareness squark squat Squatina Squatinidae squatness
  squattiness squatting squawk squeak squeaker squeal squeamishness squeegee squeezability squeezer
  squeezing squelch squelcher squib squiggle Squillidae squinch squint squirm squirter squish sr Sr
  Sravana Srbija SSE SSPE SSRI SSW stab stabile stabilisation stabiliser stability stabilization
  stabilizer stable stableness stabling Stabroek stachyose Stachys stack stacks stacte staddle
  stadium Staffa stage stagecraft stagflation stagger staggers staghead staginess staging Stagira
  Stagirus stagnancy stagnation staidness stain stainability staining stainless stair staircase
  stairhead stairs stairway stairwell stakeout stalactite stalagmite stalemate staleness Stalinabad
  Stalingrad Stalinisation Stalinism Stalinization Stalino stalk stalking stall stalling stalls
  stalwartness Stamboul Stambul stamen stamina stammel stammer stamp stampede stance stanchion stand
  standard standardisation standardization standdown standee stander standing standoff
  standoffishness standpipe standpoint standstill Stanleya stannite stanza stapedectomy stapes staph
  Staphylaceae Staphylea Staphylinidae staphylococci staphylococcus staple starboard starch stardom
  stardust stare stargazing starkness starlight start starting startle startup starvation starving
  stasis statecraft Statehouse stateliness statement stateroom statesmanship static statics statin
  station stationariness stationery Stations statistic statistics stator statuary statue statuette
  stature status statute staunchness Stavanger stave stay stays staysail STD stead steadfastness
  steadiness steakhouse steal stealing stealth stealthiness steam steaminess stearin steatite
  steatocystoma steatopygia Steatornis Steatornithidae steatorrhea steel steelworks steelyard steep
  steeple steeplechase steepness steerage steerageway steering steganography Steganopus
  Stegocephalia stela stele Stellaria Stellite stem stemma stemmatics stemmatology stench stencil
  Stenocarpus Stenochlaena stenography Stenopelmatidae Stenopelmatus stenosis Stenotaphrum
  Stenotomus Stenotus stent Stentor step stephanion Stephanomeria stephead stepladder steppe
  steprelationship steps steradian stercobilinogen stercolith Stercorariidae Stercorarius
  Sterculiaceae stereo stereophony stereoscope stereoscopy Stereospondyli stereotype sterileness
  sterilisation sterility sterilization stern Sterna Sterninae sternness sternocleidomastoid
  Sternotherus sternpost sternum sternutation sternutator sternutatory Sterope stertor stethoscope
  Stetson stewardship stewing stewpan sthene Stheno stibnite Stichaeidae Sticherus stick stickball
  sticker stickiness stickpin stickup Stictomys Stictopelia stiffener stiffening stiffness stifle
  stifling stigma stigmata stigmatisation stigmatism stigmatization stilbesterol stile stiletto
  still stillbirth stillness stillroom stilt stimulant stimulation stimulus sting stinginess
  stinging stink stinkhorn stinkiness stipe stipend stipulation stipule stir stirring stirrup stitch
  stitchery stitching Stizidae Stizolobium Stizostedion STM stob stochasticity stockade stockholding
  stockholdings Stockholm stockhorn stockinet stockinette stocking stockpiling stockroom stocks
  stocktake stocktaking stockyard stodginess stoep stogie stogy stoichiometry stoicism Stoicism
  stokehold stokehole Stokesia stole stolidity stolidness stolon stoma stomach stomachache stomacher
  stomate stomatitis Stomatopoda stomp stone Stonehenge stonewalling stoneware stonework stonewort
  stoning stool stopcock stopgap stoplight stopover stoppage stopper stopping stopple stops
  stopwatch storage storax storefront storehouse Storeria storeroom storey storm storminess story
  storybook storyline stotinka stoutheartedness stoutness stove stovepipe stovepiping stowage
  stowing STP strabismus strabotomy Strad Stradavarius straddle strafe straggle straightaway
  straightedge straightener straightforwardness straightjacket straightness strain strainer
  straining straitjacket straits strake strand Strand strangeness stranglehold strangles strangling
  strangulation strap strapado strapless strappado Strasbourg Strassburg stratagem strategics
  strategy stratification stratigraphy stratosphere stratus straw strawboard streak streambed
  streamer streaming street streetlight Strekelia Strelitzia Strelitziaceae strength strengthener
  strengthening strenuosity strenuousness strep Strepera Strepsiceros Strepsirhini streptobacillus
  streptococci streptococcus streptodornase streptokinase streptolysin streptomyces
  Streptomycetaceae streptomycin Streptopelia Streptosolen streptothricin stress stressor stretch
  stretchability stretcher stretchiness stretching strewing stria striation striatum strickle
  strictness stricture stride stridence stridency stridor stridulation strife Strigidae Strigiformes
  strike strikebreaking strikeout striking strikingness string stringency strip stripe stripes
  striping stripping striving Strix strobe strobile Strobilomyces strobilus stroboscope stroke
  stroking stroll stroma Stromateidae Strombidae Strombus stronghold strongroom Strongylodon
  strontianite strontium strop strophanthin Stropharia Strophariaceae strophe structuralism
  structure struggle strum struma strut Struthio Struthionidae Struthioniformes strychnine Strymon
  stub stubbiness stubble stubbornness stucco studbook studentship studio studiousness study
  studying stuff stuffiness stultification stumble stump stumper stumping stuntedness stunting stupa
  stupefaction stupidity stupor sturdiness Sturnella Sturnidae Sturnus stutter Stuttgart sty stye
  style stylemark stylet stylisation stylishness stylization Stylomecon Stylophorum stylopodium
  stylostixis stylus stymie stymy Styphelia stypsis styptic Styracaceae styrene Styrofoam suasion
  suaveness suavity subbase subbing subclass subconscious subconsciousness subcontinent subcontract
  subculture subdirectory subdominant subduction subduedness subfamily subfigure subgenus subgroup
  subhead subheading subject subjection subjectiveness subjectivism subjectivity subjoining
  subjugation subjunction subjunctive subkingdom sublease sublet sublimate sublimation Sublimaze
  sublimity subluxation submaxilla submediant submenu submergence submerging submersion submission
  submissiveness submucosa subnormality suborder subordinateness subordination subornation subpart
  subphylum subpoena subpopulation subprogram subrogation subroutine subscript subscription
  subsection subsequence subsequentness subservience subservientness subset subsidence subsidiarity
  subsiding subsidy subsoil subspace subspecies substance substantiality substantialness
  substantiation substantive substation substitutability substituting substitution substrate
  substratum substring substructure subsumption subsystem subterfuge subthalamus subtilin subtitle
  subtlety subtonic subtopia subtotal subtraction subtrahend subtropics Subularia subunit suburb
  suburbia subvention subversion subversiveness subwoofer succedaneum success successfulness
  succession successiveness succinctness succinylcholine succor Succos Succoth succour succuba
  succubus succulence succulency succussion suck sucking sucralfate sucrase sucre Sucre sucrose
  suction Sudafed Sudan sudation sudatorium sudatory Sudbury suddenness sudoku sudorific sudra suede
  suet Suez sufferance suffering sufficiency suffix suffixation suffocation suffrage suffragism
  suffusion Sufism sugariness suggestibility suggestion Suidae Suillus Suisse suit suitability
  suitableness suite suiting Sukkoth Sukur Sula Sulamyd Sulawesi sulcus sulfa sulfacetamide
  sulfadiazine sulfamethazine sulfamethoxazole sulfamezathine sulfanilamide sulfapyridine sulfate
  sulfide sulfisoxazole sulfonamide sulfonate sulfonylurea sulfur Sulidae sulindac sulk sulkiness
  sullenness sulpha sulphate sulphide sulphur sultanate sultriness Sumatra Sumer Sumerology
  summarisation summarization summary summation summer summerhouse summersault summerset summertime
  summit summoning summons sumo sumpsimus sumptuosity sumptuousness sun Sun sunbeam Sunbelt sunblind
  sunblock sunbonnet sunburn sunburst Sundacarpus Sundanese Sunderland sundial sundog sundown
  sundress sundries Sung sunglass sunglasses sunhat sunlamp sunlight Sunna Sunnah sunniness sunporch
  sunrise sunroof sunroom sunscreen sunset sunshade sunshine sunspot sunstone sunstroke sunsuit
  suntan suntrap sunup Suomi sup superabundance superannuation superbia supercharger
  superciliousness supercilium superclass superconductivity superego supererogation superfamily
  superfecta superfecundation superfetation superficiality superficies superfluity Superfund
  supergiant superhet superhighway superinfection superintendence superiority superlative superload
  supermarket supermolecule supernatural supernaturalism supernaturalness supernova superorder
  superordination superoxide superpatriotism superphylum superposition superscript superscription
  supersedure supersession superstition superstrate superstratum superstring superstructure
  supersymmetry supertax supertitle supertonic supertwister supervention supervising supervision
  supination supinator suppertime supping supplanting supplejack supplement supplementation
  suppleness supplication supply supplying support supporting supposal supposition suppository
  suppressant suppression suprainfection suprarenalectomy supremacism supremacy suprematism Sur sura
  surbase surcease surcharge surcoat surd sureness surety surf surface surfacing surfactant
  surfboard surfboarding surfeit surfing surfriding surge surgery Suricata Surinam Suriname
  surliness surmisal surmise Surmontil surname Surnia surplice surplus surplusage surprint surprisal
  surprise surprisingness surrealism surrebuttal surrebutter surrejoinder surrender Surrey surround
  surroundings surtax surtitle surtout surveillance survey surveying survival Surya Sus Susa Susah
  Susanna susceptibility susceptibleness Susian Susiana suspender suspense suspension suspensor
  suspensory suspicion suspiciousness suspiration Sussex sustainability sustainment sustentation
  susurration susurrus sutra suttee sutura suture suturing Suva suzerainty Svalbard Sverige Svizzera
  svoboda SW swab swabbing swad swage Swahili Swainsona swale swallow swallowtail swamp swampland
  swank Swansea swap sward swarm swarthiness swash swashbuckling swastika swat swatch swath swathe
  swathing swatter sway Swaziland SWbS SWbW swearing swearword sweatband sweatbox sweating
  sweatpants sweats sweatshirt sweatshop sweatsuit Sweden Swedish sweeping sweepstakes sweetness
  swell swelling Swertia swerve swerving Swietinia swiftness swig swilling swim swimmeret swimming
  swimsuit swimwear swindle swing swinging swingletree swipe swirl swish switch switchblade
  switchboard switcheroo switching switchman swither Switzerland swivel swivet swiz swob swoon swoop
  swoosh swop sword swordplay swordsmanship syconium sycophancy Sydney syllabary syllabication
  syllabicity syllabification syllable syllabus syllepsis syllogism sylva sylvan sylvanite Sylvanus
  Sylviidae Sylviinae Sylvilagus sylvine sylvite symbiosis symbol symbolatry symbolisation
  symbolising symbolism symbolization symbolizing symbology symbololatry symmetricalness symmetry
  sympathectomy sympathy sympatry Symphalangus Symphoricarpos Symphyla symphysion symphysis
  Symphytum Symplocaceae Symplocarpus symploce Symplocus symposium symptom synaeresis synaesthesia
  synagogue Synagrops Synanceja synapse Synapsida synapsis Synaptomys syncarp syncategorem
  syncategoreme synchro synchrocyclotron synchroflash synchromesh synchroneity synchronicity
  synchronisation synchroniser synchronising synchronism synchronization synchronizer synchronizing
  synchronoscope synchrony synchroscope synchrotron Synchytriaceae Synchytrium syncopation syncope
  syncretism syncytium syndactylism syndactyly syndicalism syndication syndrome synecdoche synechia
  Synentognathi Synercus syneresis synergism synergist synergy synesthesia synezesis Syngnathidae
  Syngnathus Syngonium synizesis synod Synodontidae synonym synonymity synonymousness synonymy
  synopsis Synoptics synovitis synovium synset syntagm syntagma syntax synthesis synthetic
  synthetism syph syphilis syphon Syracuse Syria Syringa syringe syrinx Syrrhaptes system
  systematics systematisation systematism systematization systole Syzygium syzygy Szechuan Szechwan
  t Ta Taal tab Tabanidae tabard tabernacle Tabernacle Tabernacles Tabernaemontana tabes tabi tabis
  tablature table tableau tablecloth tablefork tableland tablespoonful tablet tabletop tableware
  tabloid taboo tabor Tabora taboret tabour tabouret Tabriz tabu Tabuk tabulation tabun Tacca
  Taccaceae tach tacheometer Tachinidae tachistoscope tachogram tachograph tachometer tachycardia
  Tachyglossidae Tachyglossus tachygraphy tachylite tachymeter Tachypleus taciturnity tack tackiness
  tacking Tacoma taconite tact tactfulness tactic tactics tactility tactlessness tad tadalafil
  Tadarida Tadjik Tadorna Tadzhikistan Taegu taekwondo tael Taeniidae taffeta taffrail tag Tagamet
  Tageteste Tahiti taichi taichichuan Taichung Taif tail tailboard tailcoat tailfin tailgate
  tailgater tailing taillight tailoring tailpiece tailpipe tailplane tailrace tails tailspin
  tailstock tailwind taint Taipeh Taipei Taiwan Taiyuan Tajiki Tajikistan taka takedown takeoff
  takeover Takilman taking tala talaria talc talcum tale Taleban talentlessness Taliban Talien
  Talinum talipes talisman talk talkativeness talkie talking talks tall Tallahassee tallboy Tallin
  Tallinn tallis tallith tallness tally Talmud talon Talpidae talus Talwin tam Tamale Tamaricaceae
  Tamarindus Tamarix tambac tambala Tambocor tambour tambourine tameness Tamias Tamiasciurus
  Tammerfors Tammuz tammy tamoxifen tamp Tampa Tampax tamper Tampere tampering Tampico tampion
  tampon tamponade tamponage Tamus tan Tanacetum Tanach Tanakh tanbark Tandearil tandoor tang Tang
  tanga Tanga tangency tangent tangibility tangibleness Tangier Tangiers tanginess tangle tango
  tangram Tangshan tanka tankage tankful Tannenberg tannery tannin tanning tannoy Tanoan tantalite
  tantalization tantalum Tantalus Tantilla tantra Tantra tantrum Tanzania Tanzim tap tapa tape
  tapeline taper tapering tapestry taphephobia taphouse taping Tapiridae Tapirus tapis tapotement
  tappa tappet tapping taproom taproot taps Tara Tarabulus taradiddle Taraktagenos Taraktogenos
  tarantella tarantelle tarantism Tarawa Taraxacum tarboosh Tardigrada tardiness Taricha tariff
  tarmac tarmacadam tarnish tarot tarp tarpaulin tarradiddle tarriance Tarrietia tarsal Tarsiidae
  Tarsioidea tarsitis Tarsius tarsus tartan Tartarus Tartary tartness tartrate Tartu Tashkent
  Tashmit Tashmitum task Taskent Tasmania tasse tassel tasset taste tastebud tastefulness
  tastelessness tastiness tasting tat Tatahumara Tatary tatter tatting tattle tattoo tau taunt
  taunting tauon taupe taurine tauromachy Taurotragus tautness Tautoga Tautogolabrus tautology
  tavern taw tawdriness tawniness tawse tax taxability Taxaceae Taxales Taxidea taxidermy taxidriver
  taximan taximeter taxis taxistand taxiway Taxodiaceae Taxodium taxon taxonomy Taxophytina
  Taxopsida Taxus Tay Tayalic Tayassu Tayassuidae Tazicef Tb TB Tbilisi Tbit Tc TCE Tchad TCP TDT te
  Te teachership teaching teacupful teahouse teakwood teamwork tear teardrop tearfulness teargas
  tearing tearjerker tearoom tears teashop teasing teaspoonful teat Tebet tebibit tebibyte
  technetium technicality technicolor technique techno technobabble technocracy technology
  technophilia technophobia Tecophilaeacea Tectaria Tectona tectonics teddy tediousness tedium tee
  teemingness teens teeoff teepee teeter teeterboard teetertotter teeth teething teetotaling
  teetotalism teetotum tefillin Teflon Tegu Tegucigalpa tegument Teheran Tehran Teiidae tektite
  telamon Telanthera telecast telecasting telecom telecommerce telecommunication telecommuting
  teleconference teleconferencing telefilm telegnosis telegram telegraph telegrapher telegraphese
  telegraphist telegraphy telekinesis telemark telemarketing telemeter telemetry telencephalon
  teleology Teleostei telepathy telephone telephonist telephony telephoto telephotograph
  telephotography teleportation teleprocessing Teleprompter telerobotics telescope Telescopium
  telescopy teleselling telethermometer televangelism television teleworking telfer telferage TELINT
  teliospore Tellima telling telluride tellurium Tellus telly telomerase telomere Telopea telophase
  Telosporidia telpher telpherage temazepam temblor temerity Temnospondyli temper tempera
  temperament temperance temperateness temperature tempering tempest tempestuousness template temple
  templet Templetonia tempo temporal temporalis temporality temporalty temporariness Tempra
  temptation temptingness Temuco tenability tenableness tenaciousness tenacity tenancy tenantry
  tendency tendentiousness tenderheartedness tenderisation tenderiser tenderization tenderizer
  tenderness tending tendinitis tendon tendonitis tendosynovitis tendril Tenebrionidae tenement
  Tenerife tenesmus tenet tenge tenia tennis tenon tenonitis tenor Tenoretic Tenormin tenoroon
  tenosynovitis tenpin tenpins Tenrecidae tense tenseness tensimeter tensiometer tension tensity
  tensor tent tentacle Tentaculata tenter tenterhook tenth Tenthredinidae tenting tentorium tenuity
  tenure tepal tepee Tephrosia Tepic tepidity tepidness Tera terabit terabyte teraflop terahertz
  teratogen teratogenesis teratology teratoma terazosin terbinafine terbium terce tercentenary
  tercentennial tercet Terebella Terebellidae Teredinidae teres tergiversation term Termes terminal
  termination terminology terminus Termitidae terms ternary ternion terpene terpsichore Terpsichore
  terrace terrain Terramycin Terrapene terrarium terreplein terribleness Terrietia
  territorialisation territoriality territorialization territory terrorisation terrorism
  terrorization terry terrycloth terseness Tertiary Tertry Terylene terzetto tesla tessella
  tessellation tessera tesseract Tessin test testa Testacea testacean testament Testament testcross
  testicle testiere testimonial testimony testiness testing testis Testudinata Testudines
  Testudinidae testudo Testudo Tet tetanilla tetanus tetany tetartanopia tetchiness teth tether
  tetherball Tethyidae Tethys tetracaine tetrachlorethylene tetrachloride tetrachloroethylene
  tetrachloromethane Tetraclinis tetracycline tetrad tetrafluoroethylene tetragon Tetragonia
  Tetragoniaceae Tetragonurus tetragram Tetragrammaton tetrahalide tetrahedron tetrahydrocannabinol
  tetrahymena tetralogy tetrameter tetramethyldiarsine Tetraneuris Tetranychidae Tetrao
  Tetraodontidae Tetraonidae Tetrapturus tetrasaccharide tetraskele tetraskelion tetrasporangium
  tetraspore tetri tetrode tetrodotoxin tetrose tetroxide tetryl Tettigoniidae Teucrium Tevet
  Tewkesbury Texarkana Texas text textbook textile texture Th Thailand thalamus Thalarctos
  thalassaemia thalassemia Thalassoma Thalia Thaliacea Thalictrum thalidomide Thalidone thallium
  Thallophyta thallus thalmencephalon thalweg Thammuz Thamnophilus Thamnophis thanatology
  thanatophobia thanatopsis Thanatos thaneship thankfulness thanks thanksgiving Thanksgiving thatch
  Thatcherism thaumatolatry thaumaturgy thaw thawing ThB THC ThD Thea Theaceae theanthropism theater
  theatre theatrical theatricality thebe Thebes theca Thecodontia theft Theia theism thelarche
  Thelephoraceae Thelypteridaceae Thelypteris theme Themis then thenar Theobid Theobroma theocracy
  theodicy theodolite theogony theology theophany Theophrastaceae theophylline theorem theorisation
  theorization theory theosophism theosophy theoterrorism therapeutic therapeutics Theraphosidae
  Therapsida therapy Theravada there theremin thereness Theridiidae therm thermal thermalgesia
  thermel Thermidor thermion thermionics thermistor thermoacidophile Thermobia thermocautery
  thermochemistry thermocoagulation thermocouple thermodynamics thermoelectricity thermogram
  thermograph thermography thermogravimeter thermogravimetry thermohydrometer thermojunction
  thermometer thermometrograph thermometry thermopile thermoplastic Thermopsis Thermopylae
  thermoreceptor thermoregulator thermosphere thermostat thermostatics thermotherapy thermotropism
  Theropoda thesaurus Theseus thesis Thespesia Thessalia Thessalonica Thessaloniki Thessaly theta
  Thetis theurgy Thevetia thiabendazole thiazide thiazine Thibet thick thickener thickening thicket
  thickness Thielavia thievery thieving thievishness thigh thighbone thill thimbleful thimblerig
  thimerosal thing thingamabob thingamajig thingmabob thingmajig things thingumabob thingumajig
  thingummy think thinking thinner thinness thinning thiobacillus thiobacteria Thiobacteriaceae
  thiocyanate thiodiphenylamine thioguanine thiopental thioridazine Thiosulfil thiotepa thiothixene
  thiouracil third thirst thirstiness thirteen thirteenth thirties thirtieth thirty thistledown
  Thlaspi ThM Tho thole tholepin Thomism Thomomys thong Thor thoracentesis thoracocentesis
  thoracotomy thorax Thorazine thorite thorium thorn thorniness thoroughfare thoroughness Thorshavn
  thortveitite Thoth thou thought thoughtfulness thoughtlessness thousand thousandth Thrace thraldom
  thralldom thrash thrashing Thraupidae thread threader threads threat threescore threesome threnody
  threonine threshing threshold Threskiornis Threskiornithidae thriftiness thriftlessness thriftshop
  thrill thriller Thrinax Thripidae throat throb throbbing throe throes thrombasthenia thrombectomy
  thrombin thrombocyte thrombocytopenia thrombocytosis thromboembolism thrombokinase thrombolysis
  thrombolytic thrombopenia thrombophlebitis thromboplastin thrombosis thrombus throne throng
  throttle throttlehold throttling throughput throughway throwback thrum thrust thrusting thruway
  Thryothorus thud thuggee thuggery Thuja Thujopsis Thule thulium thumb thumbhole thumbnail thumbnut
  thumbprint thumbscrew thumbstall thumbtack thump thumping Thunbergia thunder thunderbird
  thunderbolt thunderclap thundercloud thunderer Thunderer thunderhead thundershower thunderstorm
  thunk Thunnus Thuringia Thursday thus thwack thwart thwarting Thylacinus Thylogale Thymelaeaceae
  Thymelaeales thymidine thymine thymol thymus Thymus Thyreophora thyreophoran thyroglobulin thyroid
  thyroidectomy thyroiditis thyromegaly thyronine thyroprotein thyrotoxicosis thyrse thyrsus
  Thysanocarpus Thysanoptera Thysanura THz Ti TIA Tiamat Tianjin tiara Tiarella TiB Tibet tibia
  tibialis Tibicen Tibit Tibur tic tical Tichodroma Ticino ticket ticking tickle tickler tickling
  ticktack ticktacktoe ticktacktoo ticktock Ticonderoga tictac tiddlywinks tide tideland tidemark
  tidewater Tidewater tidiness tidings tie tieback tiebreaker Tientsin tiepin tierce tiff Tiflis
  Tigers tightening tightfistedness tightness tightrope tights Tijuana Tilapia tilde tile Tilia
  Tiliaceae tiling Tiliomycetes tillage Tillandsia Tilletia Tilletiaceae tilling tilt tilth tiltyard
  Timalia Timaliidae timber timberland timberline timbre timbrel Timbuktu time timecard timekeeping
  timelessness timeline timeliness timepiece times timetable timework Timgad timidity timidness
  Timimoun timing timolol Timor timorousness timpani Tinamidae Tinamiformes Tinca tincture tinder
  tine tinea Tinea Tineidae Tineoidea Tineola tinfoil ting tinge Tingidae tingle tingling tininess
  tinkle tinning tinnitus tinplate tinsel tinsnips tint tintack tinting tintinnabulation tintometer
  tinware tip tipi tippet tipple tipsiness tipstaff tiptoe tiptop Tipuana Tipulidae tirade Tirana
  tire tiredness tirelessness Tiresias tiresomeness Tirol tirolean Tishri Tisiphone tissue tit Titan
  Titaness titania Titania titanium Titanosauridae Titanosaurus titer titfer tithe titillation
  titivation title titration titrator titre titter tittivation tittle titty Tiu Tivoli tiyin tizzy
  TKO Tl TLC Tm TMV TN TNF TNT toadstool toasting toastrack Tobago Tobit tobogganing tobramycin
  tocainide toccata Tocharian tocktact tocology tocsin tod today Todea Todidae Todus toe toea toecap
  toehold toenail Tofieldia Tofranil toga Togaviridae togetherness toggle Togo togs toil toilet
  toiletry toilette toilsomeness tokamak toke token Tokio Tokyo tolazamide tolazoline tolbooth
  Tolbukhin tolbutamide tole Tolectin Toledo tolerance toleration Tolinase toll tollbar tollbooth
  tollgate tollhouse Tolmiea tolu toluene Tolypeutes tomahawk tomb tombac tombak tombola
  tomboyishness tombstone tome tomentum tomfoolery Tomistoma tommyrot tomograph tomography tomorrow
  tompion ton tonality tone toner Tonga tongs tongue tonicity tonight tonnage tonne Tonocard
  tonometer tonometry tons tonsil tonsilla tonsillectomy tonsillitis tonsure tonus tool toolhouse
  toolshed toon Toona tooshie toot tooth toothache toothbrush toothpaste toothpick toothpowder
  toothsomeness tootle top topaz topcoat tope topee Topeka topgallant tophus topiary topic
  topicality topicalization topknot topmast topognosia topognosis topography topolatry topology
  toponomy toponym toponymy topos topping topsail topside topsoil topspin TOPV toque tor Toradol
  Torah torchlight tore Torino torment tornado Torodal toroid Toronto Torpedinidae Torpediniformes
  torpidity torpidness torpor torque torr torrent Torreon Torreya torridity torsion torso tort
  torticollis Tortricidae tortuosity tortuousness torture torturing torus Toscana tosh Tosk toss
  tossup total totalism totalitarianism totality totem totemism totipotence totipotency touch
  touchback touchdown touchiness touching touchline touchscreen touchstone touchwood toughness
  Toulon Toulouse toupe toupee tour tourism touristry tourmaline tournament tourney tourniquet Tours
  tow towage towel toweling towelling towline town Townsendia townsfolk township townspeople towpath
  towrope toxaemia toxemia toxicant toxicity Toxicodendron toxicognath toxicology toxin toxoid
  toxoplasmosis Toxostoma Toxotes Toxotidae toy toying Toyohashi Toyonaki Toyota toyshop TPN
  trabecula Trablous trace tracery trachea tracheid tracheitis Trachelospermum tracheobronchitis
  Tracheophyta tracheostomy tracheotomy Trachinotus Trachipteridae Trachipterus trachoma Trachurus
  tracing track trackball tracking tract tractability tractableness Tractarianism traction trad
  trade tradecraft trademark tradeoff Tradescantia trading tradition traditionalism traditionality
  traducement Trafalgar traffic trafficator tragacanth tragedy Tragelaphus tragicomedy Tragopogon
  Tragulidae Tragulus tragus trail trailhead trailing traineeship training trainload trait
  traitorousness trajectory tramline trammel tramontana tramontane trample trampling trampoline
  tramway trance Trandate trandolapril tranquility tranquilizer tranquilliser tranquillity
  tranquillizer transactinide transaction transactions transaminase transamination Transcaucasia
  transcendence transcendency transcendentalism transcript transcriptase transcription transducer
  transduction transept transferability transferase transference transferral transferrin
  transfiguration Transfiguration transformation transformer transfusion transgene transgression
  transience transiency transistor transit transition transitive transitiveness transitivity
  transitoriness translation transliteration translocation translucence translucency transmigration
  transmission transmittal transmittance transmitting transmogrification transmutability
  transmutation transom transparence transparency transparentness transpiration transplant
  transplantation transplanting transponder transport transportation transposability transpose
  transposition transposon transsexualism transshipment transubstantiation transudate transudation
  Transvaal transvestism transvestitism Transylvania tranylcypromine trap Trapa Trapaceae trapeze
  trapezium Trapezium trapezius trapezohedron trapezoid trapping trappings trapshooting trashiness
  Trasimeno trauma traumatology traumatophobia Trautvetteria travail trave travel traveling
  travelling travelog travelogue traversal traverse travesty trawl trazodone treachery tread treadle
  treason treasurership treatise treatment treaty treble trebuchet trebucket treenail treetop
  treillage trek trellis Trema Trematoda tremble trembles trembling Tremella Tremellaceae
  Tremellales tremolite tremolo tremor trenail trench trenchancy trend Trental Trento Trenton trepan
  trephination trephine Trephritidae trepidation treponema Treponemataceae trespass tress trestle
  trestlework trews trey triacetate triad Triaenodon triage Triakidae trial Trialeurodes triangle
  Triangle triangularity triangulation Triangulum Triassic Triatoma Triavil triazine triazolam
  tribadism tribalisation tribalism tribalization Tribolium tribology Tribonema Tribonemaceae
  tribromoethanol tribromomethane tribulation Tribulus tribunal tribuneship tribute tributyrin trice
  triceps Trichechidae Trichechus trichiniasis trichinosis trichion Trichiuridae trichloride
  trichlormethiazide trichloroethane trichloroethylene trichloromethane trichobezoar Trichoceros
  trichodesmium Trichodontidae Trichoglossus Tricholoma Tricholomataceae Trichomanes trichomonad
  trichomoniasis Trichophaga Trichophyton Trichoptera Trichostema Trichostigma Trichosurus
  trichotillomania trichotomy trichroism trichromacy trichuriasis Trichys trick trickery trickiness
  trickle triclinium tricolor tricolour tricorn tricorne tricot tricyclic Tridacna Tridacnidae
  trident tridymite triennial trifling trifluoromethane Trifolium trifurcation trig Triga trigeminal
  trigeminus trigger Triglidae Triglinae Triglochin trigon Trigonella trigonometry trigram
  triiodomethane trilateral trilby Trilby Trilisa trill Trilliaceae trillion trillionth trilogy trim
  trimer trimester trimipramine trimming trimmings trimness Trimorphodon Trimox Trimurti trine
  Trinectes Tringa Trinidad Trinitarianism trinitroglycerin trinitrotoluene trinity Trinity trinket
  trinketry triode triolein Trionychidae Trionyx Triopidae Triops triose Triostium trioxide trip
  tripalmitin triphosphopyridine triple Tripleurospermum triplicate triplicity tripling Triplochiton
  tripod tripoli Tripoli tripos triptych triquetral trisaccharide triskaidekaphobia triskele
  triskelion trismus trisomy Tristan tristearin Tristram trisyllable tritanopia triteness tritheism
  Triticum tritium Triton Triturus triumph triumvirate trivet trivia triviality trivium TRM tRNA
  trochanter trochee Trochilidae trochlear trochlearis Trogium Troglodytes Troglodytidae Trogonidae
  Trogoniformes trojan troll trolling Trollius Trombicula trombiculiasis Trombiculidae Trombidiidae
  trombone Trondheim Tropaeolaceae Tropaeolum trope trophobiosis trophoblast trophotropism
  trophozoite trophy tropic tropics Tropidoclonion tropism troponomy troponym troponymy tropopause
  troposphere trot troth trotline Trotskyism trouble troublesomeness trough trouncing trouser
  trousering trousseau trowel troy Troy truancy truce truckage trucker trucking truckle truckling
  truculence truculency trudge true trueness truism trump trumpery trumpet trumping truncation
  truncheon Truncocolumella trundle trunks trunnel truss trust trusteeship trustfulness trustiness
  trustingness trustworthiness truth truthfulness try tryout Trypetidae trypsin trypsinogen
  tryptophan tryptophane tryst Tsaritsyn Tshiluba tsoris Tsouic TSS Tsuga tsunami tsuris Tsushima TT
  tuba tubbiness tube tubeless tuber Tuber Tuberaceae Tuberales tubercle Tubercularia
  Tuberculariaceae tuberculosis tuberosity tubful tubing tubocurarine tubule Tubulidentata Tucana
  tucket Tucson tudung Tues Tuesday tufa tuff tuffet tuft tughrik tugrik Tuileries tuille tuition
  tularaemia tularemia Tulestoma Tulipa tulipwood tulle Tulostoma Tulostomaceae Tulostomataceae
  Tulostomatales Tulsa tum tumble tumbling tumefaction tumescence tumidity tumidness tummy tumor
  tumour Tums tumult tumultuousness tumulus tundra tune tunefulness Tunga tungstate tungsten Tunguz
  tunic tunica Tunicata tuning Tunis Tunisia tunnage tunnel Tupaia Tupaiidae tupek Tupelo tupik
  Tupinambis Tupungatito Tupungato turban Turbatrix Turbellaria turbidity turbidness turbinal
  turbinate turbulence turbulency turd Turdidae Turdinae Turdus turf Turfan turgidity turgidness
  turgor Turin Turkestan Turkey Turkic Turkish Turkistan Turkmenia Turkmenistan Turkomen turmoil
  turn turnabout turnaround turnbuckle turndown turnery Turnicidae turning Turnix turnoff turnout
  turnpike turnround turnspit turnstile turnup TURP turpitude turquoise turret Turritis Tursiops
  turtleneck Tuscaloosa Tuscany tush tushery tusk Tuskegee Tussilago tussle tussock tutelage
  tutorial tutorship tutu Tuvalu tux tuxedo tv twaddle twain twang tweak tweed tweediness tweet
  tweeter tweezer twelfth Twelfthtide twelve twelvemonth twenties twentieth twiddle twig twilight
  twill twine twinge twinkle twinkler twinkling twins Twins twirl twist twisting twitch twitching
  twitter twofer twosome TX Tyche tying tyiyn Tylenchidae Tylenchus Tylenol tympan tympani
  tympanites tympanitis tympanoplasty Tympanuchus tympanum typeface typescript typewriting Typha
  Typhaceae Typhlopidae Typhoeus typhoid Typhon typhoon typhus typicality typification typing typo
  typography typology Tyr tyramine Tyranni tyrannicide Tyrannidae Tyrannus tyranny tyre Tyre
  tyrocidin tyrocidine Tyrol tyrolean tyrosine tyrosinemia tyrothricin Tyrr Tyto Tytonidae u ubiety
  ubiquinone ubiquitousness ubiquity Ubykh Uca UDA udder udometer Ufa UFO Uganda Ugaritic ugliness
  Ugrian Ugric UHF Uintatheriidae Uintatherium UK ukase uke Ukraine Ukrainian Ukrayina ukulele
  Ulaanbaatar ulalgia ulama ulatrophia ulcer ulceration ulema ulemorrhagia Ulex ulitis Ull ullage
  Ullr Ulmaceae Ulmus ulna ulster Ulster ulteriority ultima ultimacy ultimate ultimateness ultimatum
  Ultracef ultracentrifugation ultracentrifuge ultramarine ultramicroscope ultramontanism
  ultranationalism ultrasonography ultrasound Ultrasuede ultraviolet ululation Ulva Ulvaceae Ulvales
  Ulvophyceae Ulysses Uma Umayyad umbel Umbellales Umbelliferae Umbellularia umber umbilical
  umbilicus umbo umbra umbrage umbrella Umbria Umbrian Umbrina Umbundu umlaut Umma Ummah umpirage
  unabridged unacceptability unacceptableness unadaptability unaffectedness unalterability
  unambiguity unanimity unappetisingness unappetizingness unapproachability unassertiveness
  unassumingness unattainableness unattractiveness unavailability unavoidability unawareness
  unbalance unbecomingness unbelief unboundedness unbreakableness unceremoniousness uncertainness
  uncertainty unchangeability unchangeableness unchangingness uncheerfulness uncial uncleanliness
  uncleanness unclearness uncloudedness uncomfortableness uncommonness uncommunicativeness unconcern
  uncongeniality unconnectedness unconscientiousness unconscious unconsciousness unconstraint
  unconventionality uncouthness uncovering uncreativeness unction unctuousness uncus undecagon
  undependability undependableness underachievement underbelly underbodice underbody underbrush
  undercarriage undercharge underclothes underclothing undercoat undercurrent underdevelopment
  underdrawers underestimate underestimation underevaluation underexposure underfelt underframe
  underfur undergarment undergrowth underlay underlayment underline underlip undernourishment
  underpants underpart underpass underpayment underproduction underrating underreckoning underscore
  underseal undershirt underside underskirt undersoil understandability understanding understatement
  understructure undersurface undertaking undertide undertone undertow undervaluation underwear
  underwood undesirability undies undine undiscipline undoing undress undulation undutifulness
  unease uneasiness unemotionality unemployment unenlightenment unequivocalness unevenness
  unexchangeability unexpectedness unfairness unfaithfulness unfamiliarity unfastening
  unfavorableness unfavourableness unfeasibility unfeelingness unfitness unfolding unfriendliness
  ungainliness ungodliness ungracefulness ungraciousness ungratefulness unguent unguis unhappiness
  unhealthfulness unhealthiness unhelpfulness unholiness unhurriedness unicorn unification uniform
  uniformity uniformness unilateralism unimportance uninsurability unintelligibility
  uninterestingness Unio Union Unionidae unionisation unionism unionization uniqueness unison
  unitard Unitarianism uniting unitisation unitization unity universal universalism universality
  universe UNIX unjustness unkemptness unkindness unknowing unknowingness unlawfulness unlikelihood
  unlikeliness unlikeness unloading unmalleability unmanageableness unmanliness unmasking
  unmentionable unmercifulness unmindfulness unnaturalness unneighborliness unnilquadium
  unnoticeableness unobtrusiveness unoriginality unorthodoxy unpalatability unpalatableness
  unperceptiveness unpermissiveness unpersuasiveness unpleasantness unpleasingness unpointedness
  unpopularity unpredictability unpretentiousness unproductiveness unprofitability unprofitableness
  unpropitiousness unprotectedness Unq unquestionability unquestionableness unrealism unreality
  unreason unregularity unrelatedness unreliability unreliableness unrespectability unresponsiveness
  unrest unrestraint unrighteousness unruliness unsanctification unsanitariness unsatisfactoriness
  unsavoriness unscrupulousness unseasonableness unseemliness unseen unselfconsciousness
  unselfishness unsightliness unsimilarity unskillfulness unsnarling unsociability unsociableness
  unsolvability unsoundness unstableness unsteadiness unsuitability unsuitableness unsusceptibility
  untangling unthoughtfulness untidiness untimeliness untrustiness untrustworthiness untruth
  untruthfulness untying untypicality ununbium ununhexium ununpentium ununquadium ununtrium
  unusefulness unusualness unvariedness unveiling unwariness unwellness unwholesomeness unwieldiness
  unwillingness unwiseness unworthiness unyieldingness Upanishad upbeat upbraiding upbringing upcast
  update updating updraft upending upgrade upheaval uphill upholstery upkeep upland uplift uplifting
  uplink upper uppercase uppercut uppishness uppityness UPPP Uppsala upright uprightness uprising
  uproar Upsala upset upshot upside upsilon upstage upstairs upstroke upsurge uptake upthrow
  upthrust uptick uptime uptown upturn Upupa Upupidae Ur uracil uraemia Uralic Urals uranalysis
  Urania uraninite uranium uranology uranoplasty Uranoscopidae Uranus uranyl urarthritis urate
  uratemia uraturia Urbana urbanisation urbanity urbanization Urd Urdu urea urease Uredinales uremia
  ureter ureteritis ureterocele ureterostenosis urethane urethra urethritis urethrocele Urex Urga
  urge urgency Urginea urging Uria uricaciduria urinal urinalysis urination urine URL urobilin
  urobilinogen urocele urochesia urochezia Urochorda Urochordata Urocyon Urocystis Urodella urodynia
  urokinase urolith urology uropathy Urophycis Uropsilus Uropygi uropygium Urosaurus Ursidae Ursus
  Urth Urtica Urticaceae Urticales urticaria urtication Uruguay usability usableness usage usance
  use useableness usefulness uselessness Ushas using Uskub Usnea Usneaceae USSR Ustilaginaceae
  Ustilaginales Ustilaginoidea Ustilago usualness usufruct Usuli Usumbura usurpation usury ut Uta
  Utah UTC utensil uterus Utica utilisation utilitarianism utilization utmost Utnapishtim utopia
  Utopia Utopianism Utrecht utricle Utricularia utriculus utterance uttermost utterness Utu Utug Uub
  Uuh Uup Uuq Uut UV uvea uveitis uvula Uvularia Uvulariaceae uvulitis uvulopalatopharyngoplasty
  uxoriousness Uzbekistan Uzi v vac vacancy vacation vacationing Vaccaria vaccina vaccinating
  vaccination vaccine vaccinia Vaccinium vaccinum vacillation vacuity vacuolation vacuole
  vacuolisation vacuolization vacuousness vacuum Vaduz vagabondage vagary vagina vaginismus
  vaginitis vaginocele vagrancy vagueness vagus vainglory Vaisakha vaisya Vajra valance valdecoxib
  Valdez Valdosta vale valediction valedictory valence Valencia Valenciennes valency Valentine
  Valeriana Valerianaceae Valerianella Valetta valetudinarianism valgus Valhalla Vali valiance
  valiancy validation validity validness valine Valium Valkyrie vallecula Valletta valley
  Vallisneria Valmy Valois valor valorousness valour Valparaiso valsartan valse valuableness
  valuation value valuelessness values valve valvelet valvotomy valvula valvule valvulitis
  valvulotomy vambrace vampire vampirism vanadate vanadinite vanadium Vancocin vancomycin vandalism
  vandyke vane Vanellus Vanessa Vangueria vanillin Vanir vanishing vanity vantage Vanuatu vapidity
  vapidness vapor vaporing vaporisation vaporiser vaporization vaporizer vaporousness vapors vapour
  vapourousness vapours var vara Varanidae Varanus vardenafil variability variable variableness
  variance variant variate variation varicella varicocele varicosis varicosity variedness
  variegation variety variola variolation variolization variometer variorum varix varna Varna
  varnish Varuna varus vas vascularisation vascularity vascularization vasculitis vasectomy Vaseline
  vasoconstriction vasoconstrictive vasoconstrictor vasodilation vasodilative vasodilator Vasomax
  vasopressor vasosection Vasotec vasotomy vasovasostomy vasovesiculitis vassalage vastness Vatican
  vaticination vaudeville vault vaulting vaunt Vayu VCR VD VDU Veadar vector Veda Vedanga Vedanta
  Vedism veering vegetation vehemence veil veiling vein Vela velar Velban Velcro veld veldt velleity
  vellication vellum velocity velodrome velour velours velum velvet velveteen vena venality venation
  Vendemiaire vendetta vending vendition vendue veneer veneering venerability venerableness
  veneration Veneridae venesection Venetia Veneto Venezia Venezuela vengeance vengefulness Venice
  venipuncture venire venogram venography venom vent ventail venthole ventilation ventilator venting
  Ventolin Ventose ventricle ventriculus ventriloquism ventriloquy venturesomeness venturi venue
  venula venule Venus veracity Veracruz veranda verandah verapamil Veratrum verb verbalisation
  verbalism verbalization Verbascum Verbenaceae Verbesina verbiage verbolatry verboseness verbosity
  verdancy Verdandi verdict verdigris Verdun verdure verge verification verisimilitude verity
  vermicide vermiculation vermiculite vermifuge vermilion vermis Vermont vernacular vernation
  vernier vernix Verona veronal Verpa verruca Versailles versant versatility verse Versed versicle
  versification version verso verst vertebra Vertebrata vertex Verthandi vertical verticality
  verticalness verticil verticilliosis verticillium vertigo vertu verve vesica vesicant Vesicaria
  vesication vesicatory vesicle vesicopapule vesiculation vesiculitis vesiculovirus Vespa vesper
  Vesper vespers Vespertilio Vespertilionidae Vespidae Vespula vest Vesta vestibule vestige
  vestiture vestment vesture vesuvian vesuvianite Vesuvius veto vexation VHF viability viaduct
  Viagra viatication viaticus vibe vibes Viborg vibraharp Vibramycin vibrancy vibraphone vibration
  vibrato vibrator vibrio vibrion vibrissa Viburnum vicarage vice viceroyalty viceroyship Vichy
  Vicia vicinity viciousness vicissitude Vicksburg victimisation victimization Victoriana victory
  Vicugna vicuna Vidalia Vidar video videodisc videodisk videotape Vidua Vienna Vienne Vientiane
  Vieques Vietnam view viewers viewfinder viewgraph viewing viewpoint vigil vigilance vigilantism
  Vigna vignette vigor vigour Vila vileness vilification villa village Village Villahermosa
  villainage villainousness villainy villeinage villoma villus Vilna Vilnius Vilno vim Viminaria
  vinblastine Vinca Vincetoxicum vincristine vindication vindictiveness vinegariness vinegarishness
  vinery vineyard viniculture vinification vinyl vinylbenzene Vinylite Viocin viol Viola Violaceae
  violation violence violin violoncello viomycin Vioxx Vipera Viperidae Viracept viraemia Viramune
  Virazole viremia Vireonidae virga Virgilia virginal Virginia virginity virgule viricide viridity
  virilisation virilism virility virilization virino virion viroid virology virtu virtue virtuosity
  virtuousness virucide virulence virulency virus virusoid visa visage Viscaceae viscera viscidity
  viscidness viscometer viscometry viscose viscosimeter viscosimetry viscosity viscountcy viscounty
  viscousness Viscum viscus vise Vishnu Vishnuism visibility visibleness vision visit visitation
  visiting Visken visor vista Vistaril visualisation visualization Vitaceae vitalisation vitalism
  vitality vitalization vitalness vitals Vithar Vitharr vitiation viticulture Vitidaceae vitiligo
  Vitis vitrectomy vitrification Vittaria Vittariaceae vituperation viva vivacity vivarium Viverra
  Viverricula Viverridae Viverrinae vividness vivification vivisection Viyella viziership vizor
  Vladivostok VLDL VLF vocable vocabulary vocal vocalisation vocalism vocalization vocalizing
  vocation vocative vociferation vodoun vogue voice voicelessness voicemail voiceprint voicing void
  voidance voiding voile Volans Volapuk volary volatile volatility volcanism volcano volcanology
  Volgaic Volgograd volition volley volleyball volt voltage Voltaic Voltaren voltmeter volubility
  volume volumeter voluminosity voluminousness Volund voluptuousness volute volution volva Volvaria
  Volvariaceae Volvariella Volvocaceae Volvocales Volvox volvulus Vombatidae vomer vomit vomiting
  vomitive vomitory vomitus voodooism voraciousness voracity vortex vorticella vote voting vouge
  voussoir vow vowel vox voyage voyeurism vroom VT Vulcan vulcanisation vulcanite vulcanization
  vulcanology vulgarisation vulgarism vulgarity vulgarization Vulgate vulnerability Vulpecula Vulpes
  Vultur vulva vulvectomy vulvitis vulvovaginitis w WA Waco wad wadding waddle waders wadi wading
  wads waft wafture wage wages waggery waggishness waggle Wagon Wagram Wahabism Wahhabism Wahvey
  Waikiki wail wailing wainscot wainscoting wainscotting waist waistband waistcloth waistcoat
  waistline wait waiting waiver wake Wake wakeboard wakefulness wakening waking Walbiri wale Wales
  Walhalla walk walkabout walkaway walking Walkman walkout walkover walkway wall wallboard Walloons
  wallop walloping wallpaper waltz wampumpeag wand Wandala wandering wanderlust wane wangle wangling
  waning wank wanness want wantonness warble wardenship wardership wardrobe wardroom ware warehouse
  warehousing warfare warfarin warhead wariness Warji warlock Warlpiri warmer warmheartedness
  warming warmness warmongering warmth warning warp warpath warping warrant warranty warren Warsaw
  Warszawa wart wartime wash washables washboard washcloth washday washhouse washing washout washrag
  washroom washstand washup wastage waste wastefulness wasteland wastewater wasteweir wasteyard
  wasting watch watchband watchfulness watching watchstrap watchtower watchword Waterbury
  watercannon watercolor watercolour waterfinder Waterford waterfront Watergate wateriness watering
  waterlessness waterline waterloo Waterloo watermark waterpower waterproof waterproofing waterscape
  watershed waterside waterspout Watertown waterwheel WATS watt wattage wattmeter Wausau wave
  waveband waveform wavefront waveguide wavelength wavelet wavering waviness waving waw wax waxiness
  waxing waxycap way waybill wayfaring Wayland ways wayside Wb WBC WbN WbS weakener weakening
  weakness weal weald wealthiness weaning weapon weaponry wear wearable weariness wearing weather
  weatherboard weatherboarding weathercock weatherglass weatherliness weatherstrip weatherstripping
  weathervane weave weaving web webbing webcam weber webfoot webpage Wed wedding wedgie wedlock
  Wednesday wee weedkiller weeds week weekday weekend weekly weeknight weeness weepiness weeping
  weewee weft Wei weighbridge weighing weight weightiness weighting weightlessness weightlift
  weightlifting Weimar weir Weird weirdness Weisshorn welcome welding welfare welkin wellbeing
  wellerism wellhead wellness wellpoint wellspring welt Weltanschauung welter Weltschmerz
  Welwitschiaceae Wembley wen werewolf Wesleyanism Wesleyism Wessex west West wester westerly
  Western Westernisation Westernization Westminster westward wet wetland wetness wetting whack
  whacker whacking whalebone whammy whang wharf wharfage whatchamacallit whatchamacallum whatnot
  whatsis wheal wheatfield wheedling wheel wheelbase wheelchair wheelhouse wheeling Wheeling
  wheelwork wheeze wheeziness whereabouts wherefore whetstone whicker whiffletree whim whimper
  whimsey whimsicality whimsy whine whinny whinstone whipcord whiplash whipping whippletree whipsaw
  whipstitch whipstitching whir whirl whirligig whirling whirlpool whirlwind whirr whirring whisk
  whisker whiskers whisper whispering whist whistle whistling whit whitecap Whitehall whitehead
  Whitehorse whitelash whitener whiteness whitening whiteout whitewash whitewater whitewood whitlow
  whitlowwort Whitmonday Whitsun Whitsunday Whitsuntide Whitweek whizbang whizzbang whodunit whole
  wholeheartedness wholeness wholesale wholesomeness whoop whoopee whoosh whopper whoredom
  whorehouse whorl whorlywort why WI wick wickedness wicker wickerwork wicket wickiup wideness
  widening widget widowhood width Wieland Wiesbaden wiesenboden Wiffle WiFi wig wigging wiggle
  wiggliness Wight wigwam wikiup wild wilderness Wilderness wildfire wildlife wildness wile
  wilfulness wiliness willfulness Williamstown willies willing willingness willowware willpower
  Wilmington Wilno wilt wilting Wilton wimble Wimbledon wimple wince wincey winceyette winch
  Winchester wind windage windbreak windbreaker windburn windcheater Windhoek windiness winding
  windlass windlessness window Windows windowsill windpipe windscreen windshield windsock Windsor
  windstorm windup windward winemaking winery wing wings wingspan wingspread wink winking winning
  winnow winnowing winsomeness winter Wintera Winteraceae wintertime wipe wipeout wire wireless
  wiretap wirework wiriness wiring wisdom Wisdom wise wisecrack wiseness wish wishbone wishfulness
  wishing wistfulness wit witchcraft witchery witching withdrawal withdrawnness withe withering
  withers withholding withy wits witticism wittiness Witwatersrand wivern wizardry WLAN WMD WNW
  wobble wobbler Wodan Woden woe woefulness wok wold Wolffia Wolffiella wolfman wolfram wolframite
  wollastonite Wolof womanishness womanlike womanliness womb won wonder wonderfulness wonderland
  wonderment wont wood woodcarving woodcraft woodcut woodenness woodenware woodgrain woodgraining
  woodiness woodland woodlet woodpile woods woodscrew woodshed woodsiness Woodwardia woodwind
  woodwork woodworking woof woofer wooing wool woolen woolgathering woollen word Word wordbook
  wordfinder wordiness wording wordnet WordNet wordplay words work workaholism workbench workboard
  workbook workday workflow workhouse working workings workload workmanship workout workpiece
  workplace workroom works worksheet workshop workspace worktable workwear workweek worldliness
  wormcast wormhole worriment worry worrying worse worsening worship worst worsted worth worthiness
  worthlessness worthwhileness Wotan wound wounding wow wpm wrack wraith wrangle wrangling
  wraparound wrapper wrapping wrath wreath wreck wreckage wrecking wrench wrestle wrestling
  wretchedness wrick wriggle wring wringer wrinkle wrist wristband wristlet wristwatch writ writing
  Writings Wroclaw wrong wrongdoing wrongfulness wrongness WSW WTC WTV Wu Wuerzburg Wuhan wulfenite
  wurtzite Wurzburg WV WWW WY wye Wynnea Wyoming Wyrd Wytensin wyvern x Xanax xanthate xanthelasma
  xanthemia xanthine Xanthium xanthoma xanthomatosis xanthomonad Xanthomonas Xanthophyceae
  xanthophyl xanthophyll xanthopsia Xanthorrhoeaceae Xanthorroea xanthosis Xanthosoma Xantusiidae Xe
  Xenarthra Xenicidae Xenicus xenogenesis xenograft xenolith xenon xenophobia Xenopodidae Xenopus
  Xenorhyncus Xenosauridae Xenosaurus xenotime xenotransplant xenotransplantation Xerobates
  xeroderma xerodermia xerography xeroma xerophthalmia xerophthalmus Xerophyllum xeroradiography
  xerostomia xerotes xerox Xerox xi Xian Xinjiang Xiphias Xiphiidae Xiphosura Xizang Xmas XT XTC XXY
  XY Xylaria Xylariaceae xylem xylene Xylocaine Xylocopa xylol Xylomelum xylophone Xylopia xylose
  Xyphophorus Xyridaceae Xyridales Xyris XYY y yachting yack Yafo yagi Yahoo Yahve Yahveh Yahwe
  Yahweh Yakima Yalta Yaltopya Yama Yamaltu Yamoussukro Yanan yang Yangon Yaounde yap yard yardage
  yardarm yarder yardstick yarmelke yarmulka yarmulke yarn yashmac yashmak yataghan yatobyo yaw yawn
  yawning yaws Yay Yb YB Ybit yea year yearbook yearly yearning years yeast Yeddo Yedo
  Yekaterinoslav yell yelling yellow yellowcake Yellowknife yellowness yelp yelping Yemen yen
  Yerevan Yerupaja yes yesterday yesteryear yeti Yezo YHVH YHWH Yi YiB Yibit Yiddish yielding yin
  yip yips Yisrael ylem Ymir yobibit yobibyte yodel yodeling yodh yoga Yogacara yoke Yokohama yore
  York Yorkshire Yorktown yottabit yottabyte youngness Youngstown youthfulness yowl Ypres yr
  ytterbite ytterbium yttrium yuan Yuan Yucatan Yue Yugoslavia Yule Yuletide Yuman Yunnan yurt z
  Zaar Zabrze zag Zaglossus Zagreb zaire Zaire zakat zalcitabine Zalophus Zama Zambia Zamiaceae
  Zannichellia Zannichelliaceae Zantac Zantedeschia Zanthoxylum Zanzibar zap Zapodidae zapper Zapus
  Zaragoza zarf Zaria Zarontin Zarpanit Zarqa zayin Zb ZB Zbit ZDV Zea zeal Zealand zealotry
  zeaxanthin zebibit zebibyte zed zee Zeidae Zeitgeist Zenaidura Zend zenith zeolite Zeomorphi
  zephyr Zephyr zero zest zestfulness Zestril zeta Zetland zettabit zettabyte zeugma Zeus Zhou
  Zhuang ZiB Zibit zidovudine zig Zigadenus ziggurat zigzag zikkurat zikurat zilch zill zillion
  Zimbabwe Zimmer Zinacef zinc zing zinger Zingiber Zingiberaceae zinkenite zinnwaldite Zion Zionism
  zip Ziphiidae zipper zippo Zirbanit zircon zirconia zirconium zit zither zithern Zithromax Zizania
  Ziziphus zizz zloty Zn zoanthropy Zoarces Zoarcidae Zocor zodiac Zoisia Zoloft Zomba zombi zona
  zone zoning Zonotrichia zonula zonule zoo zooerastia zooerasty zooflagellate zooid zoolatry
  zoology zoom Zoomastigina zoomastigote zoomorphism zoonosis zoophilia zoophilism zoophobia zoopsia
  zoospore zootoxin zori Zoroastrianism zoster Zostera Zosteraceae Zovirax Zr Zu Zubird Zurich
  Zurvan zydeco Zygnema Zygnemales Zygnemataceae Zygnematales Zygocactus zygoma zygomatic
  Zygomycetes Zygomycota Zygomycotina Zygophyllaceae Zygophyllum Zygoptera zygospore zygote zygotene
  Zyloprim zymase zymogen zymology zymolysis zymosis zymurgy Zyrian) (N ($COST 10)))
((Rastafari Rastas) (N ($NOTE IS animate institution) ($COST 10)))
((Aalto aardvark aardwolf Aaron abalone abator abbe abbess abbot abbreviator abdicator abecedarian
  Abel Abelard Abenaki aberrant abetter abettor abhorrer abiogenist abjurer abnegator Abo
  abolitionist abominator aboriginal Aboriginal aborigine Aborigine abortionist abortus Abraham
  abridger abrocome abrogator absconder abseiler absentee absolutist absolver abstainer abstinent
  abstracter abstractionist abstractor abuser abutter Abyssinian academe academia academic
  academician Acadian acanthocephalan acanthopterygian acarid acarine acarus accentor accessary
  Accipitriformes accommodator accompanist accompanyist accomplice accordionist accoucheur
  accoucheuse accountant accused accuser Achaian Acheson achiever acolyte acoustician acridid
  acrobat acrodont actinia actinian actiniarian actinozoan activist actor actress actuary addax
  addict addlehead addressee adducer adelgid Adelie Adenauer adept adherent adjudicator adjuster
  adjustor adjutant adman admass administrator admiral admirer admonisher adolescent adonis adoptee
  adopter adorer Adrian adulator adult adulterer adulteress advancer Adventist adventurer
  adventuress adversary advertiser advertizer advisee adviser advisor advocate advocator Aegypiidae
  Aegyptopithecus aepyornis aerialist aeronaut aerophile Aeschylus Aesop aesthete aesthetician
  aetiologist affenpinscher affiant affine Affirmed affirmer Afghanistani aficionado African
  Africander Afrikander Afrikaner afropavo agama agamid Agassiz aged Agee aggravator aggregator
  aggressor agitator agnate agnathan agnostic agouti Agricola agriculturalist agriculturist Agrippa
  Agrippina agronomist agua Ahab ai aide Aiken Ailey aircraftman aircraftsman aircrewman Airedale
  airman airwoman Akhenaten Akhenaton Alabaman Alabamian Alaric alarmist Alaskan Albee Albers Albert
  Alberti albino Alcaeus alcalde alchemist Alcibiades alcoholic Alcott alderfly alderman Aleutian
  Alexandrian alexic Alfred algebraist Alger Algerian Algren Alhacen Alhazen Ali alienator alienee
  alienist alienor aliterate alky allayer allegoriser allegorizer Allen allergist allice
  alligatorfish allis alliterator allmouth allocator allosaur allosaurus almoner Almoravid almsgiver
  Alonso alphabetiser alphabetizer alpinist alsatian Alsatian alternate altoist altruist alumna
  alumnus amadavat amah amalgamator amanuensis amateur amazon ambassador ambassadress amberfish
  amberjack ambler Ambrose ambusher ambystomid ameer Amerindian Amhara amigo amir Amish amnesiac
  amnesic Amniota amniote amora amoralist amorist amphioxus amphipod amphiuma amputator amputee
  Amundsen Anabaptist anaconda anaesthetist anagnost analogist analphabet analphabetic analysand
  analyst Ananias anapsid anarchist Anasazi anaspid anatomist anatotitan Anaxagoras Anaximander
  Anaximenes ancestor ancestress anchorite anchorman anchorperson ancient ancients Andersen Anderson
  Andorran andrena andrenid Andrew Andrews androgyne anecdotist anesthesiologist anesthetist
  angelfish Angevin Angevine angiologist Angle angler anglerfish anglewing angleworm Anglican
  anglophil anglophile anglophobe Angolan Angolese Anguillan angwantibo anhinga ani animal animator
  animist ankylosaur ankylosaurus annalist Anne annelid annihilator annotator announcer annoyer
  annuitant anoa anointer anole anomalist anomalops anomalopteryx anopheline anorectic anorexic
  Anouilh Anselm answerer ant antbird anteater antediluvian antelope anthologist Anthony anthozoan
  anthropoid anthropologist anthropophagite anthropophagus anti Antichrist anticipant anticipator
  antifeminist Antigonus Antiguan antinomian antipope antiquarian antiquary antlion Antoninus
  Antonius Antony anuran Anzac aoudad apache apar apatosaur apatosaurus ape aper aperea aphakic
  aphasic aphid aphorist apiarist apiculturist aplacophoran apolemia Apollinaire apologist apostate
  apostle Apostle apothecary Appalachian Appaloosa apparatchik appeaser appellant appendicularia
  Appenzeller applauder applicant appointee appraiser appreciator apprehender apprentice
  appropriator approver apteryx aquanaut Aquinas Arabian Arabist arachnid Arafat Aramaean Aramean
  arb arbiter arbitrager arbitrageur arbitrator arboriculturist arborist Arcadian archaeologist
  archaeopteryx archaeornis archaist archbishop archdeacon archduchess archduke archeologist
  archeopteryx archer archerfish archiannelid archimandrite Archimedes architect architeuthis
  archivist archosaur archosaurian archpriest arctiid Arendt Areopagite argal argali argasid
  argentine Argentinian argentinosaur Argive argonaut arguer argus arianist aristocracy aristocrat
  Aristophanes Aristotelean Aristotelian Aristotle arithmetician Arizonan Arizonian Arkansan
  Arkansawyer armadillo armiger Armin Arminian Arminius Armstrong armyworm Arnold Arouet arouser Arp
  arranger Arrhenius arriver arriviste arrogator arrowsmith arrowworm arsonist Artaxerxes arthritic
  arthropod artificer artilleryman artiodactyl artisan artist artiste arui Aryan Asanga ascetic Asch
  ascidian Ashe Ashkenazi Ashton Ashurbanipal Asian Asiatic Asimov asker asp aspirant aspirer
  assailant assassin assassinator Assault assaulter assayer assemblyman assemblywoman assenter
  asserter assessee assessor asseverator assignee assignor assimilator assistant associate
  Assurbanipal Astaire asthmatic Astor astrogator astrologer astrologist astronaut astronomer
  astrophysicist Asurbanipal Ataturk Athanasius atheist Athelstan Athenian athlete attacker
  attempter attendee attender attestant attestator attester attestor Attila Attlee attorney
  Auchincloss auctioneer audad Auden audile auditor Audubon augur Augustine Augustinian Augustus auk
  auklet aunt auntie aunty Aurelius aurochs auspex Aussie Austen australopithecine Austrian auteur
  authenticator author authoress authoriser authoritarian authorizer autobiographer autochthon
  autocrat autodidact auxiliary avadavat avenger Averroes aviator aviatress aviatrix Avicenna avocet
  Avogadro avower axolotl ayah ayatollah Ayrshire Aztec baas babbler babe babiroussa babirusa
  babirussa baboo baboon babu baby babyminder babysitter bacchant bacchante bachelor bachelorette
  backbencher backbiter backer backpacker backslapper backslider backstroker backswimmer
  backwoodsman Bacon bacteriologist badger Badger badgerer Baeda Baedeker baffled baggageman bagman
  bagpiper Bahai Bahamian Bahraini Bahreini bailee Bailey bailiff bailor bairn baker Bakunin
  Balanchine Balboa baldhead baldpate baldy Balenciaga Balfour Balkan balker Ball balladeer
  ballerina balletomane balloonfish balloonist ballplayer Balthasar Balthazar Balzac bambino
  banderillero bandicoot bandit bandleader bandmaster bandsman bandtail Bangladeshi bangtail banker
  Bankhead bankrupt Banks banneret Bannister bantam bantamweight banteng banting Banting Baptist
  Baraka baranduki Barany Barbadian barbarian Barbarossa barber Barber barbet barbu Bardeen
  bargainer bargee bargeman barkeep barkeeper barker Barkley barmaid barman barnacle barnstormer
  Barnum baron baronage baronduki baroness baronet barosaur barosaurus barracouta barracuda barrater
  barrator barrelfish Barrie barrister Barrymore Bart bartender barterer Barth Barthelme Bartholdi
  Bartholin Bartlett Bartok barunduki Baryshnikov barytone basenji Basil basileus basketeer
  basketmaker basketweaver Basotho bassarisk basset bassist bassoonist batfish bather Bathsheba
  batman batrachian batsman Batswana battler Baudelaire baulker Baum Bavarian bawd bawler baya
  Bayard Bayes beachcomber beadle Beadle beadsman beagle bear bearcat bearer beast beatnik beatniks
  beats beau beaugregory beautician Beauvoir Beaver Beaverbrook Bechuana Becket Beckett Becquerel
  Beda bedbug Bede bedesman bedfellow bedlamite Bedouin Beduin bedwetter Beecher beefalo beefeater
  beekeeper Beerbohm begetter beggar beggarman beggarwoman Begin beginner beguiler Beguine begum
  behaviorist behaviourist behemoth Behmen beholder Behrens Behring beldam beldame Belgian believer
  Belisarius Bell Bellarmine Bellarmino bellbird bellboy belle bellhop belligerent Bellini bellman
  Belloc Bellow bellower bellwether bellyacher Belorussian beloved Belshazzar beluga Benchley
  benedick benedict Benedict Benedictine benefactor benefactress Benet Beninese Benjamin Bennett
  Benny Bentham Benton bereaved Berg bergall Bergman Bergson Beria Bering berk Berlage Berliner
  Berlioz Bermudan Bermudian Bernard Bernhardt Bernini Bernoulli Bernstein beroe Berra Berry berserk
  berserker Bertillon Bertolucci Berzelius besieger Bessel Bessemer Best bestower Bethe Bethune
  betrayer betrothed bettong bettor Beveridge Bevin bey Bhutanese Bhutani bibliographer bibliophile
  bibliopole bibliopolist bibliothec bibliotist bicycler bicyclist bidder biddy Bierce bigamist
  bigeye bighorn bigot bigwig bikers bilby bilingual bilingualist billfish billionaire bimbo
  bimetallist Binet binger binturong biochemist biographer biologist biophysicist biped birdbrain
  birder Bisayan bisexual bison biter bittern bivalve Bizet blabber blabbermouth Black blackamoor
  Blackbeard blackbeetle blackbird blackbuck Blackburn blackcock blackfish blackfly Blackfriar
  blackguard blackleg blackmailer blackpoll Blackshirt blacksmith blacksnake blacktail bladdernose
  Blair Blake blanquillo blasphemer blaster blastocyst blastosphere blastula bleacher bleeder
  blennioid blenny Bleriot Bligh blighter Blimp blindworm Blitzstein Blixen Bloch blockhead blogger
  Blok bloke bloodhound bloodsucker bloodworm Bloomfield blowfly blowhard blubberer Blucher
  bludgeoner bluebill bluebird bluecoat bluegill bluehead bluejacket bluenose bluestocking
  bluethroat bluetick bluewing bluffer blunderer blusterer boar boarder boarfish boarhound boaster
  boatbill boatbuilder boatman boatswain bobby bobbysoxer bobcat bobolink bobwhite Boccaccio Boche
  bodybuilder Boehm Boehme Boell Boer Boethius boffin Bogart bohemian Bohemian Bohme Bohr Boleyn
  Bolingbroke Bolivar Bolivian bollworm Bolshevik Bolshevist bolshie bolshy bolti Boltzmann
  bombardier bombycid Bonaparte bondholder bondmaid bondman bondsman bondswoman bondwoman bonefish
  bonehead bonesetter Bonhoeffer boniface Boniface bonnethead Bonney bonobo Bontemps bonxie
  booboisie booby bookbinder bookdealer booker bookie bookkeeper booklouse booklover bookmaker
  bookman bookseller bookworm Boole boomer Boone boor bootblack bootboys Booth bootlegger bootlicker
  bootmaker boozer borderer Borges Borgia Born Bornean Borodin borrower borzoi Bosch Bose boss
  Bostonian bosun Boswell bot botanist botcher botfly Botticelli bottlenose boulevardier Boulez
  bouncer bounder bourgeois bourgeoisie bovid bovine Bowditch Bowdler bowdleriser bowdlerizer
  bowerbird bowfin bowhead Bowie bowman boxer Boxer boxfish boy boyfriend Boyle bozo bracero
  brachiopod brachycephalic brachyuran Bradbury Bradford Bradley Bradstreet Brady Bragg braggart
  bragger Brahe Brahman Brahmin Braille brainiac brainworker brakeman Bramante brambling branchiopod
  branchiopodan Brancusi Brandt brant Braque Braun brave brawler Brazilian breadwinner breaststroker
  Brecht breeder brent Breuer Breughel brewer Brezhnev briard briber bricklayer bride Bride
  bridegroom bridesmaid Bridges Bridget brigadier brigand Brigid brill Brinton bristletail brit Brit
  British Britisher Briton Brits britt Britten broad broadbill Broca brocket Brockhouse Broglie
  broker bronc broncho bronco broncobuster Bronte brontosaur brontosaurus broodmare broody Brooke
  Brooks brother Brother brotula Browne Brownie Browning Brownshirt browntail Bruce Bruch Bruckner
  Bruegel Brueghel bruin bruiser Brule Brummell Brummie Brummy Bruneian Brunelleschi brunet brunette
  Bruno brute Brutus bryozoan Buber buccaneer Buchanan Buchner Buck buckaroo buckeroo Buckeye Buddha
  Buddhist buddy Budge budgereegah budgerigar budgerygah budgie bufflehead buffoon bufo bugger
  bugler bugologist Bukharin bulbul bulimic bullbat bulldog bullfighter bullfinch Bullfinch bullfrog
  bullhead bullock bullterrier bully bullyboy Bultmann bum bumblebee bumbler bumpkin Bunche bungler
  bunkmate bunny Bunsen bunter Bunuel Bunyan Burbage Burbank burbot bureaucrat Burger burgess
  Burgess burgher burglar burgomaster Burgoyne burgrave Burk Burke Burnett Burnham Burns Burnside
  Burr burrfish burro Burroughs bursar Burt Burundian burunduki busboy Bush bushbaby bushbuck
  bushman Bushman Bushnell bushtit bushwhacker businessman businesspeople businessperson
  businesswoman busker bustard buster busybody butch butcher butcherbird buteonine butler Butler
  butterball Butterfield butterfingers butterflyfish buttinsky buyer buzzard bycatch Byrd Byron
  bystander Byzantine cabalist Cabalist cabassous cabbageworm Cabell cabinetmaker Cabot cachalot
  cacique cackler cacomistle cacomixle cad caddie caddisworm cadet cadger caecilian Caesar caffer
  caffre Cage cager Cagliostro Cagney caiman Cain Cairene caitiff Cajun Calapooya Calapuya Calder
  Calderon Caldwell calif Californian Caligula caliph Callas caller calligrapher calligraphist
  calosoma Calvin Calvinist Calvino Cambodian camel camelopard cameraman Cameroonian campaigner
  Campbell campmate Camus Canarese candidate candlemaker candymaker canecutter Canetti canid
  cankerworm cannibal cannoneer canoeist canonist Cantabrigian cantor Canuck Canute canvasback
  canvasser Capek capelan capelin capercaillie capercailzie Capet Capetian capibara capitalist capiz
  caplin capo Capone caprimulgid captive captor capturer capybara carabao carabineer carabinier
  caracal caracara caracul carancha carangid Caravaggio carbineer carcajou cardholder Cardigan
  cardinalfish cardiologist cardsharp cardsharper Carducci careerist caregiver caretaker Carew
  carhop caribe caribou caricaturist carillonneur carinate Carioca Carlos Carlovingian Carlyle
  Carmelite Carmichael Carnegie carnivore carnosaur Carnot caroler Carolingian Carolinian caroller
  Carolus Carothers carouser carpenter carper carpetbagger Carrel Carrere Carroll carrottop Carson
  carter Carter Cartesian Carthaginian carthorse Carthusian Cartier cartographer cartoonist
  cartwright Cartwright Caruso carver Carver Casals Casanova caseworker caseworm Cash cashier Caspar
  Cassandra Cassirer Cassius cassowary castaway Castillian castrate castrato Castro casuist cat
  cataleptic cataloger cataloguer catalufa catamite catamount catamountain catarrhine catbird
  catechist catechumen caterer caterpillar cathartid Cather Catherine Catholic Catholicos catostomid
  cattalo Cattell cattle cattleman Catullus cautious cavalier Cavalier cavalla cavalryman Cavell
  caveman Cavendish caviler caviller cavy Caxton cayman cayuse cazique cecropia cedarbird celebrant
  celebrater celebrator celibate Cellini cellist Celsius Celt cenobite censor centenarian
  centerfielder centipede centrarchid centrist centurion CEO cephalaspid cephalochordate cephalopod
  ceramicist ceramist cerastes ceratodus ceratopsian ceratosaur ceratosaurus cercaria cero Cervantes
  cervid cestode cetacean Cewa Cezanne CFO chachalaca chacma Chadian chaetodon chaetognath chaffinch
  Chagall Chain chairman chairperson chairwoman chaja chalcid chalcidfly Chaldaean Chaldean Chaldee
  challenger chamaeleon chamberlain Chamberlain chambermaid Chambers chameleon champ champion
  Champollion chancellor Chancellor chandler Chandler changeling chapelgoer chaperon chaperone
  chaplain Chaplin chapman Chapman characid characin Charcot chargeman charioteer charlatan
  Charlemagne Charles charmer Charolais Charon charr chartist Chartist charwoman Chase chased Chasid
  Chassid chatterer Chaucer chauvinist Chavez chawbacon cheapjack cheapskate cheater chebab cheerer
  cheerleader cheesemonger cheetah Cheever cheewink chef Chekhov Chekov chelonian chemist chenfish
  Cheops Cherubini Chesterfield Chesterton chetah chevalier Chevalier Cheviot chevrotain Chewa
  chewer chewink Chicano chick chickadee chickeree Chico chief chieftain chigetai chigger chigoe
  Chilean chiliast Chiluba Chimakum chimneysweep chimneysweeper chimp chimpanzee chinch chinchillon
  chipmunk Chippendale Chirico chiromancer chiropodist chiropractor chiropteran chiseler chiseller
  chlamyphore choirboy choirmaster Chomsky chondrichthian chooser choragus chordate choreographer
  chorine chorister chosen chough Christian Christie Christopher chronicler chrysalis chrysomelid
  chrysopid chub chuckwalla chump chunga churchgoer churchman churchwarden churl chutzpanik Ciardi
  cicada cicala Cicero cicerone cichlid cigarfish Cimabue cimarron Cincinnatus cinematographer Circe
  cirriped cirripede Cistercian Citation citizen civet civilian claimant clairvoyant clansman
  clanswoman clarinetist clarinettist Clark classicist classmate Claudius Clausewitz claustrophobe
  Clay Cleanthes cleg clegg Clemenceau Clemens Cleopatra clergyman cleric clericalist clerid clerisy
  clerk clientele climatologist Cline clingfish clinician clinid Clive cloakmaker clockmaker
  clocksmith closer clothier Clovis clown clumber clupeid Clydesdale cnidarian Cnut coachbuilder
  coachman coadjutor coalman coastguardsman coati coauthor coaxer cobber cobia cobra Coca cochin
  Cochise Cochran cockateel cockatiel cockatoo cockchafer Cockcroft cocker cockerel Cockney
  cockroach cocksucker coconspirator Cocteau coddler codefendant coder codetalker codger codling
  Cody coelacanth coelenterate coelophysis coenobite coeval coevals cofounder cognoscente Cohan Cohn
  coiffeur coiffeuse coiner Coleridge Colette collaborationist collaborator colleague collectivist
  colleen collegian collembolan collie collier Collins colobus Colombian colonel colonial
  colonialist coloniser colonist colonizer Coloradan colored colorist Colossian colossus colt
  colubrid colugo columnist comatulid combatant comedian comedienne Comenius comer comic commandant
  commander commentator commie commissar commissionaire commissioner committeeman committeewoman
  commodore commonalty commoner Commons communicant communicator communist Communist companion
  compatriot compeer compere competitor complainant complainer complexifier composer compositor
  compromiser compsognathus Compton comptroller compulsive comrade Comrade Comstock Comte conceiver
  conceptus concessionaire concessioner conch conchfish conchologist concierge conciliator concubine
  condor Condorcet conductress conenose coney confectioner confederate Confederate conferee
  conferrer confessor confidant confidante conformist confrere Confucian Confucianist Confucius
  confuter conger Congolese congregant Congregationalist congressman congresswoman Congreve conjurer
  conjuror Connecticuter connoisseur Connolly Connors Conoy conqueror conquistador Conrad conscript
  conservationist conservative Conservative conservativist conservator consignee consigner consignor
  conspirator constable Constable constitutionalist constrictor constructivist constructor consul
  consultant consumer consumptive contadino contemplative contemporaries contemporary contender
  contestant contestee contester contortionist Contra contrabandist contractor contrapuntist
  contrarian contributor contriver controversialist convalescent convener conventioneer
  conversationalist conversationist Converso convert conveyancer convict convictfish cony cook Cook
  Cooke Coolidge coolie cooly coon coondog coonhound cooper Cooper cooperator coordinator coot
  cooter cootie cop copartner copepod copilot Copland Copley copperhead coppersmith Coppola Copt
  copycat copyist copyreader copywriter coquette Corbett corbina Corday coreid coreligionist Corelli
  corespondent corgi Corinthian cormorant corncrake Corneille Cornell cornerback cornetfish
  cornetist cornhusker Cornhusker Cornishman Cornishwoman Cornwallis coroner Corot corporal
  corporatist Correggio correspondent Cortes Cortez corythosaur corythosaurus coscoroba cosignatory
  cosigner cosmetician cosmetologist cosmographer cosmographist cosmologist cosmonaut cosmopolitan
  cosmopolite Cossack costermonger costumer costumier cotenant cotinga Cotswold cottager cottier
  cottonmouth cottontail cottonwick coucal Coue cougar Coulomb councillor councilman councilwoman
  counsellor counselor counterdemonstrator counterfeiter counterman counterperson
  counterrevolutionary counterrevolutionist counterspy counterterrorist counterwoman countess
  countryman countrywoman Couperin Courbet courier courlan courser Court courtesan courtier cousin
  Cousteau couturier cow coward Coward cowbird cowboy cowfish cowgirl cowhand cowherd cowman Cowper
  cowpoke cowpuncher cowrie cowry cows cox coxswain coydog coyote coypu CPA crackpot cracksman
  crafter craftsman cragsman Craigie crake crampfish craniate craniologist crapaud crapshooter
  crasher craven crawdaddy Crawford crawler crazy creator creature creditor Creek Creole Cretan
  cretin crewman Crichton Crick cricketer crier criminal criminologist crinoid cripple Crispin
  critic critter Croat Croatian Crockett crocodile crocodilian Croesus crofter Crohn Cromwell crone
  crony Cronyn crookback Crookes crooner cropper Crosby crossbencher crossbill crossopterygian
  crosspatch crotonbug croupier Crouse crowbait cruiserweight crusader Crusader crustacean crybaby
  cryptanalyst cryptographer cryptologist Cryptoprocta crystallographer ctenophore cub Cuban cubist
  cuckold cuckoo cuirassier Culbertson culprit cultist culturati cummings cunctator cunner
  Cunningham cupbearer cur curandera curandero curassow curate curator Curie curlew curmudgeon
  currawong currier Currier Curtis Curtiss cuscus cushat Cushing Custer custodian customer
  cutlassfish cutler cutpurse cutthroat cuttle cuttlefish cutworm Cuvier cybernaut cyborg cyclist
  cyclops cyclostome cygnet cymbalist Cymry Cynewulf cynic Cynic cynodont Cynwulf cyprian Cyprian
  cyprinid cyprinodont Cypriot Cypriote Cyril Cyrus cytogeneticist cytologist czar czarina czaritza
  Czechoslovak Czechoslovakian Czerny DA dabbler dabchick dace dachshund dachsie dacoit dad daddy
  dago Daguerre Daimler dairymaid dairyman dakoit dalesman Dali dallier dalmatian Dalmatian Dalton
  Damascene dame damned Damocles damoiselle Damon damosel damozel damsel damselfish damselfly danaid
  dancer Dane danseur danseuse Dante Danton daphnia Dardan Dardanian daredevil darkey darkie darky
  darling darner Darrow darter Darwinian das dassie dastard dasyure dasyurid dauber daughter Daumier
  dauphin David Davis Davy Davys daw dawdler Dawes Day Dayan dayboy daydreamer dayfly daygirl DCI
  deacon deaconess deadbeat deaf dealfish dean Dean dear dearest dearie deary deathwatch deb debaser
  debater debauchee debaucher debitor Debs debtor Debussy debutante decadent decapod deceased
  decedent deceiver decipherer Decius Decker deckhand declarer decorator deer Deere deerhound
  defalcator defamer defaulter defeated defeatist defecator defector defendant defender defiler
  Defoe defoliator defrauder Degas degenerate degrader deinocheirus deinonychus deipnosophist deist
  Dekker Delacroix Delawarean Delawarian delayer Delbruck delegate Delibes Delilah delinquent Delius
  deliverer Deliverer deliveryman Delorme demagog demagogue demander Demetrius DeMille demimondaine
  demimonde democrat Democrat Democritus demographer demographist demoiselle demoniac demonstrator
  Demosthenes Dempsey dentist denturist Depardieu departed departer dependant dependent deponent
  deportee deposer depositor depreciator depressive deputy Derain dermatologist Derrida dervish
  Descartes descendant descendent deserter designer deskman desperado desperate despoiler despot
  detainee detective determinist detractor deviant deviate deviationist devilfish devisee deviser
  devisor devotee devourer deVries Dewey dhole diabetic diabolist Diaghilev diagnostician
  dialectician diamondback diapheromera diapsid Diapsida diarist Dias Diaz dibranch dibranchiate
  dicamptodon dicamptodontid dichromat Dickens dickeybird dickhead Dickinson dickybird dictator
  dicynodont Diderot Didion Dido Didrikson diehard diemaker Diesel diesinker dieter dietician
  dietitian Dietrich differentiator digitigrade dignitary dilettante dillydallier DiMaggio
  dimetrodon dimwit Dinesen dingbat dingo dinoceras dinocerate dinosaur diocesan Diocletian Diogenes
  Dionysius Diophantus Dior diplodocus diplomat diplomate diplomatist dipsomaniac dipteran dipteron
  Dirac director disabled disarmer disbeliever disburser disciple disciplinarian discomfited
  discoverer discriminator discussant disentangler Disney disparager dispatcher disprover disputant
  Disraeli dissembler disseminator dissenter dissident dissimulator distiller distortionist
  disturber diva diver diversionist divine diviner divorcee Dix dj Djiboutian dobbin Doberman dobson
  dobsonfly doc docent docker dockhand dockworker Doctor doctorfish Doctorow doctrinaire dodderer
  Dodgson dodo doe doer dog doge dogfighter dogfish doggie doggy dogie dogmatist dogsbody dogy Dolby
  dolichocephalic doliolum dollarfish dolphin dolt domestic dominatrix domine dominee Domingo
  Dominic Dominican Dominick dominie Dominique Domino dominus Domitian don Donatello Donatist
  Donatus donee Donizetti Donkin donna Donne donor doofus Doolittle doomed doorkeeper doorman
  Doppler dorbeetle dork Dorking dormouse dosser Dostoevski Dostoevsky Dostoyevsky dotard dotrel
  dotterel doubter Douglas Douglass doula douroucouli dovekie dowager Dowding Dowdy dowitcher
  Dowland Downing doxy doyen doyenne DP draftee drafter draftsman draftsperson dragoman dragonet
  dragonfly dragoon drake Drake dramatist draper draughtsman drawee drawler drayhorse dreamer
  Dreiser dressmaker Drew Dreyfus dribbler drifter driftfish driveller dromaeosaur dromedary drooler
  dropkicker dropout drosophila drover drudge druggist Druid drumbeater drumfish drummer drunkard
  Druse Druze dry Dryden dryopithecine dualist Dubliner Dubya Dubyuh duce Duchamp duchess duckbill
  ducky dude dueler duelist dueller duellist duenna duffer Dufy dugong Dukas dulcinea dullard Dulles
  Dumas dumbass Duncan dunce dunderhead Dunkard dunker Dunker dunlin dunnock dupe Duplicidentata
  Durant Durante Durer Durkheim Durrell Duse dustman Dutchman Duvalier Dvorak dweeb dweller dyer
  dynamiter dynamitist dynast dyslectic dyspeptic dziggetai Eadwig eaglet Eames Earhart earl earner
  earthling earthman earthworm earwig easterner Eastman eavesdropper Ebionite eccentric Eccles
  ecclesiastic ecdysiast echidna echinococcus echinoderm Eck Eckhart eclectic eclecticist ecologist
  econometrician econometrist economiser economist economizer ectomorph ectoproct ectotherm
  Ecuadoran Ecuadorian edaphosaurus Eddington Eddy edentate Ederle Edgar Edison editorialist
  Edmontonia edmontosaurus educatee educationalist educationist educator Edward Edwardian Edwards
  Edwin Edwy eelblenny eelpout eelworm effecter effendi eft egalitarian Egbert eggar egger egghead
  Eglevsky egocentric egoist egomaniac egotist egret Egyptologist Ehrenberg Ehrlich Eichmann eider
  Eiffel Eigen Eijkman Einstein Einthoven Eisenhower Eisenstaedt Eisenstein ejaculator Ekman eland
  elaphure elapid elasmobranch elater elaterid elderly eldest elect elector Elector electrician
  electrocutioner electrologist electroplater electrotherapist elegist Elgar Elia Elijah Eliot elite
  elitist Elizabeth Elizabethan elk elkhound Ellington Ellison Ellsworth elocutionist
  emancipationist emancipator embalmer embassador embezzler embroiderer embroideress embryologist
  emcee emeer emeritus Emerson emigrant emigre emigree emir emissary emmet Empedocles empiricist
  employable employee employer empress emptor emulator enate enchanter enchantress encroacher
  encyclopaedist encyclopedist Endecott Endicott endocrinologist endodontist endomorph endorser
  Enesco enforcer Engels Englishman Englishwoman engraver enjoyer enlightened enlistee enologist
  enophile enquirer enrollee entellus enterpriser entertainer enthusiast entire EntleBucher
  entomologist entoproct entrepreneur enumerator environmentalist enzymologist eohippus Eolian
  eoraptor eparch ephemeral ephemerid ephemeron ephemeropteran Ephesian epicene Epictetus epicure
  epicurean Epicurus epidemiologist epigon epigone epileptic episcopacy Episcopalian epistemologist
  Epstein eptatretus equalitarian equerry equestrian equid equine equivocator eradicator Erasmus
  Eratosthenes eremite Eritrean Erlenmeyer ern erne Ernst erotic Erving Esaki Esau escalader escapee
  escapist escapologist eschatologist escolar Esq esquire Esquire essayer essayist Essene esthete
  esthetician estimator etcher Ethelbert Ethelred ethician ethicist Ethiopian ethnarch ethnic
  ethnographer ethnologist ethologist etiologist Etonian Etruscan etymologist Euclid Euler eulogist
  eunuch Eurafrican Eurasian Euripides European eurypterid Eusebius Eustachio eutherian evacuee
  evaluator evangelist Evangelist Evans Eve Evenk Evers Evert everyman evildoer evolutionist ewe
  examinee examiner exarch Excellency exchanger exciseman excogitator excursionist excuser executant
  executioner executor executrix exegete exhibitioner exhibitionist exhibitor existentialist Exmoor
  exodontist exorciser expat expatriate expender experimenter expert exploiter explorer exporter
  expositor expounder expressionist expurgator exterminator extern extoller extortioner extortionist
  extravert extremist extrovert eyas Eyck Eyeish eyewitness eyra Eysenck Ezekias Faberge Fabian
  fabricator fabulist facilitator factotum faddist Fahd Fahrenheit Fairbanks Faisal fakeer faker
  fakir falangist falcon falconer Falkner Falla faller Fallopio Fallopius Fallot falsifier famulus
  fanaloka fanatic fancier fantasist fantast faqir faquir Faraday farmer Farmer farmerette farmhand
  Farragut Farrell farrier fascist fascista fashionmonger fatalist fathead father Fatima Fatimah
  fatso fatty Faulkner faultfinder Fauntleroy Fauve fauvist Fawkes fawner FDR featherweight Fechner
  Federal federalist Federalist Feifer feist felid feline fella fellah Fellata feller Fellini fellow
  female feminist fencer fencesitter Ferber Ferdinand Fermat fermentologist Fermi ferret ferryman
  fetishist fetus feudatory Feynman fiance fiancee fibber fice fiddler fiduciary Fiedler fielder
  fieldfare fieldhand Fielding fieldmouse Fields fieldsman fieldworker figeater figurer filefish
  filer filibusterer fille Fillmore filly filmmaker finagler finalist financier finback finch
  fingerling fink Finn Finnbogadottir firebird firebrat firebug firefighter firefly firstborn Firth
  Fischer fisher fisherman fishmonger fishwife fishworm fissiped Fissipedia fitch fitter Fitzgerald
  flagellant flagfish flamefish flamen flamingo Flaminius flanker flapper flathead flatmate
  flatterer flatworm Flaubert flautist flea fledgeling fledgling Fleming Fletcher flibbertigibbet
  flickertail Flinders flinthead flogger floorwalker floozie floozy Florentine Florey Floridian
  Florio Flory flouter flunkey flunky flutist flycatcher flyweight FO foal foe foeman foetus fogey
  fogy follower fomenter Fonda fondler Fontanne Fonteyn foodie fool footballer footman footpad
  footslogger fop forager forbear Ford forebear forecaster forefather foreigner forelady foreman
  foremother foreperson forester Forester forewoman forger forgiver fornicator fornicatress
  fortuneteller Fosbury fossilist Foster fosterling Foucault foulmart foumart foundling foundress
  Fourier fowler Fowler Fox foxhound Fragonard framer Franciscan Franck Franco Francophil
  Francophile Francophobe Frank franklin Franklin Frazer free freebooter freedman freedwoman
  freeholder freelance freelancer freeloader freeman Freemason freetail freethinker freewheeler
  freewoman Fremont Frenchman Frenchwoman frequenter fresher freshman Fresnel Freud Freudian friar
  Frick Friedan Friedman friend Friend Friesian Frisch Frobisher Froebel frogfish froghopper frogman
  frogmouth frontbencher frontiersman frontierswoman Frost frotteur fruiterer frump fry Fry Frye
  Fuchs fucker fuckhead Fuentes Fugard fugitive fugleman Fulah Fulbe Fulbright fuller Fuller fulmar
  Fulton fumbler funambulist functionalist functionary fundamentalist Funk Furnivall furrier
  fusilier fusspot futurist Gable Gabonese Gabor Gaboriau gadabout Gaddafi gadfly gadgeteer gadoid
  Gael gaffer Gagarin gagman gagster gagwriter Gainsborough Gaiseric Gaius galago Galatian Galbraith
  Galen Galilaean Galileo gallant Gallaudet gallfly gallina gallinacean gallinule Galois galoot
  Galsworthy Galton Galvani galvaniser galvanizer Gambian gambist gambler gamecock gamekeeper gamin
  gamine Gamma Gamow gander Gandhi ganef ganger gangsta gangster gannet ganof ganoid gaolbird gaoler
  gar garbageman Garbo gardener Gardiner Gardner Garfield garfish garganey Garibaldi garmentmaker
  Garnier garnishee garpike Garrick Garrison garroter garrotter Gaskell gasman Gaspar
  gastroenterologist gastronome gastropod gastrula gatecrasher gatekeeper Gates gatherer Gatling
  gator gaucho Gaudi Gauguin gaur Gauss Gautama gavial gawk gawker gay gayal gazelle gecko geek
  geezer Gehrig Geiger Geisel geisha gelding gelechiid gempylid gemsbok gemsbuck gendarme
  genealogist generalissimo generalist genet Genet geneticist Genevan genitor Genoese Genseric gent
  gentile gentlefolk gentleman gentlewoman gentry geoduck geographer geologist geomancer geometer
  geometrician geometrid geophysicist Geordie George Geraint Gerbert gerbil gerbille gerenuk
  gerfalcon geriatrician Germanist Geronimo gerontologist Gershwin Gesell Gesner Ghanian ghostfish
  ghostwriter Giacometti gib gibbon Gibbon Gibbs Gibraltarian Gibran Gibson Gide Gielgud giggler
  gigolo Gilbert gilder Gilgamesh Gillespie Gillette Gilman Gilmer Ginsberg ginzo Giotto gipsy Gipsy
  giraffe Girard Giraudoux girl girlfriend Girondin Girondist Gish git gitana gitano giver Gjellerup
  gladiator glareole Glaser glassblower glassmaker glassworker Glaswegian glazer glazier gleaner
  Glendower Glenn Glinka globefish globetrotter glossarist glossina glowworm Gluck glutton gnat
  gnatcatcher gnathostome gnawer Gnostic gnu goat goatfish goatherd goatsucker gobbler goby Godard
  godchild Goddard goddaughter Godel godfather Godiva godmother godparent godson Godunov godwit
  Goebbels goer Goering Goethals Goethe gofer Gogh Gogol goldbeater Goldberg goldcrest goldeneye
  goldfinch goldfish Golding Goldman Goldmark Goldoni goldsmith Goldsmith goldworker Goldwyn golfer
  Golgi goliard goliath Goliath Gombrowicz Gompers gomphothere Goncourt Gond gondolier gondoliere
  goner Gongora Gongorist gonif goniff Gonne Goodall Goodman Goodyear goof goofball goon gooney
  goonie goony goosander goosefish gopher Gopher goral Gorbachev Gordimer Gordius Gore Gorgas gorger
  gorgonian gorilla Goring goshawk gosling gospeler gospeller gossiper gossipmonger Goth Goudy
  gouger goujon Gould Gounod gourmand gourmandizer gourmet governess goy Goya GP grabber Gracie
  gracilariid grackle grader Graecophile Graf Graham Grahame Grainger Gram grammarian gramps grampus
  gran grandad grandaunt grandchild granddad granddaddy granddaughter grandee grandfather grandma
  grandmaster grandmother grandnephew grandniece grandpa grandparent grandson grandstander
  granduncle granger grannie Grant grantee granter grantor graphologist Grappelli Grass grassfinch
  gravedigger graverobber Graves Gray grayback graybeard grayhen graylag grazier greaseball greaser
  great grebe Grecian Greco Greeley Greenberg greenbottle Greene greeneye greenfly greengrocer
  greenhorn greenling greenshank greenskeeper greenwing greeter Gregory Grenadian grenadier Gresham
  Gretzky Grey greyback greyhen greyhound greylag Grieg griever Griffith grifter Grimm grindle
  gringo grinner griot Gris grison grivet grizzly groaner grocer groenendael Gromyko groom groomsman
  Gropius grosbeak grossbeak Grotius grouch Groucho groundbreaker groundfish groundhog groundkeeper
  groundling groundskeeper groundsman groupie groveler groveller Groves grower grownup grubby
  grumbler grump grunter guacharo guan guanaco guarantor guardian guardsman Guarneri Guarnieri
  Guatemalan gudgeon guenon guereza guerilla guerrilla guesser Guest guestworker Guevara Guggenheim
  guib guillemot Guinean guitarfish guitarist gull gulper gunman gunner gunrunner gunslinger
  gunsmith guppy Gurkha gurnard guru Guru Gustavus Gutenberg Guthrie guttersnipe guvnor Guyanese
  guzzler Gwynn gymnast gymnosophist gynaecologist gynandromorph gynecologist Gynne gypsy gyrfalcon
  Gywn Haber haberdasher habitant habitue hack hackee hacker hadji Hadrian hadrosaur hadrosaurus
  Haeckel haematologist haemophile haemophiliac hag hagfish Haggard haggler hagiographer
  hagiographist hagiologist Hahn hairdresser hairsplitter hairstreak hairstylist hairtail Haitian
  haji hajji hakeem Hakham hakim halberdier Halchidhoma Haldane Hale Halevy Haley halfbeak Hall
  Halley Hals Ham Haman Hamilton Hammarskjold Hammerstein Hammett Hammurabi Hammurapi Hampton
  hamster Hamsun Hancock handicapped handicapper handler Handy handyman hangbird hangman Hanks
  Hanoverian hanuman haranguer harasser Harding hardliner hardwareman Hardy Harefoot Hargreaves
  Harijan harlequin harlot Harlow harmoniser harmonizer Harmsworth harper harpist Harpo harpooneer
  harpooner harpsichordist harpy harridan harrier Harriman Harris Harrison Harrod hart Hart Harte
  hartebeest Hartley harvestfish harvestman Harvey Hasdrubal Hasek Hasid Hassam Hassel Hassid
  hatchling hatemonger hater Hathaway hatmaker hatter hauler haulier hausen Havel hawfinch hawkbill
  hawker Hawking Hawkins hawkmoth hawksbill hawkshaw Hawkyns Haworth Hawthorne Hayek Hayes hayseed
  Haywood hazan Hazlitt headcounter headfish headhunter headliner headman headmaster headmistress
  headsman headwaiter healer hearer Hearst heartthrob heathen heathfowl Heaviside heavyweight Hebbel
  Hebraist Hecht heckler hedgehog hedger hedonist Hegel Hegelian Heidegger heifer Heinlein Heinz
  heir heiress Heisenberg hellbender hellcat Hellene Heller helleri hellgrammiate hellion Hellman
  Helmholtz helminth helmsman Heloise helot helper helpmate helpmeet hematologist hemerobiid Heming
  Hemingway hemiplegic hemipode hemipteran hemipteron Hemminge hemophile hemophiliac henchman
  Hendrix Henry Henson Hepburn Hepworth Heraclitus herbalist Herbart Herbert herbivore Herculius
  herder Herder herdsman Hereford heretic heritor Herman Hermann hermaphrodite hermit Herod
  Herodotus heron Heron herpetologist herrerasaur herrerasaurus Herrick Herschel Hertz Herzberg
  Hesiod hesitater hesitator Hess Hesse heterosexual heterostracan Hevesy hewer hexapod Heyerdahl
  Heyrovsky Heyse Heyward Hezekiah Hiawatha hick Hickock hierarch Hieronymus Higginson highbinder
  highbrow highflier highflyer highjacker Highlander Highness highwayman hijacker hiker Hilbert
  Hildebrand Hill Hillary hillbilly Hillel Himmler Hinault Hinayanist hind Hindemith Hindenburg
  Hindoo Hindu hinny Hipparchus hippie hippies hippo hippoboscid Hippocrates hippopotamus hippy
  hipster hipsters hireling hirer Hirohito Hirschfeld Hirschsprung hirudinean Hispanic hisser
  histologist historian historiographer histrion Hitchcock hitchhiker Hitchings Hitler hitman hitter
  hoactzin Hoagland hoarder hoatzin hoaxer Hobbes hobbledehoy hobbler Hobbs hobbyist hobo Hodgkin
  hodman Hoffa Hoffman Hoffmann Hoffmannsthal hog Hogan Hogarth hogchoker hogfish hogg Hogg hogget
  Hokusai Holbein holibut holidaymaker Hollander Hollerith Holly holocephalan holocephalian
  Holofernes holometabola holothurian Holstein hombre homebody homebound homeboy homebuilder
  homegirl homeless homemaker homeopath homeotherm homeowner Homer homesteader hominid hominoid homo
  homoeopath homoiotherm homophile homophobe homopteran homosexual homotherm homunculus honcho
  Honduran Honegger honeybee honeycreeper honeymooner honeysucker honkey honkie honky honoree
  hoodlum hoofer Hooke hooker Hooker hooligan hoopoe hoopoo Hoosier Hope hopeful hoper Hopkins
  Hopkinson Horace hornbill Horne hornet Horney hornist hornpout horologer horologist Horowitz
  horsefish horsefly horsehead horseleech horseman horseshoer horsewoman Horta horticulturist hosier
  hostage hosteller hostess hostler hotelier hotelkeeper hotelman hothead hotshot hotspur Hotspur
  Houdini hound housebreaker housebuilder housedog housefather housefly houseguest householder
  househusband housekeeper housemaid houseman housemaster housemate housemother housewife
  housewrecker Housman Howard Howe Howells hoyden Hoyle Hrolf Hubble hubby Hubel huckster huddler
  hugger Huggins Hughes Hugo Huguenot humanist humanitarian humankind humans humblebee Humboldt
  humdinger Hume hummingbird humorist humourist Humperdinck Hun Hunt huntress huntsman hurdler
  hurler Hurok Hus Husain Husayn husband husbandman husky Huss hussar Hussein Husserl Hussite hussy
  hustler Huston Hutchins Hutchinson Hutton Hutu Huxley Huygens hyaena hydroid hydrologist
  hydromancer hydrozoan hyena hygienist hymenopter hymenopteran hymenopteron hymie Hypatia hyperope
  hypertensive hypnotiser hypnotist hypnotizer hypochondriac hypocrite hypotensive hyrax hysteric
  ianfu Iberian Ibert ibex ibis Ibrahim Ibsen Icelander iceman ichneumon ichthyologist ichthyosaur
  ichthyosaurus Ichyostega iconoclast ictodosaur Idahoan idealist idealogue ideologist ideologue
  idiot idler idolater idolatress idoliser idolizer Igbo Iglesias Ignatius ignoramus iguana iguanid
  iguanodon Ike Ikhanaton illegitimate Illinoisan illiterate illusionist illustrator imam imaum
  imbecile imbiber imitator immigrant immune immunologist impala imperialist impersonator importee
  importer imposter impostor impresario impressionist inamorata inamorato Incan inchworm inciter
  incompetent incumbent incurable independent indexer Indianan indigen indigene individualist
  indorser indri indris inductee industrialist inebriate infant infantryman infernal infidel
  infielder infiltrator informant informer Inge Inger Ingerman ingrate Ingres inhabitant inheritor
  inheritress inheritrix initiate initiator Injun inmate innkeeper innocent innovator inoculator
  inpatient inquirer inquisitor Inquisitor insect insectivore insider insolvent insomniac inspector
  inspirer instar instigant instigator instructor instructress instrumentalist insured insurgent
  insurrectionist intellectual intelligentsia intercessor interlocutor interloper intermediary
  intermediator intern internationalist interne internee internist internuncio interpreter
  interrogator intersex intervenor interviewee interviewer intimate intriguer introvert intruder
  Inuit invader invalid invalidator inventor invertebrate investigator investor invigilator invitee
  Ionesco Iowan Iraki Irani Iraqi Irelander Irenaeus Irishman Irishwoman ironist ironman ironside
  Ironsides ironworker irredentist irreligionist irridentist Irving Isaac Isabella Isherwood Ishmael
  Islamist islander Ismaili Ismailian Isocrates isolationist isopod Israeli Israelite Israelites
  Issachar itinerant Ivanov Ives ivorybill ixodid jabberer jabiru jacamar Jack jackal jackanapes
  jackass jackdaw jackrabbit jacksmelt jacksnipe Jackson Jacksonian Jacob Jacobean Jacobi Jacobin
  Jacobite Jacobs jaeger Jafar Jaffar Jagger jaguar jaguarondi jaguarundi jailbird jailer jailor
  Jainist Jakobson Jamaican James Jamison janissary Janissary janitor Jansen Jansenist Jap Japheth
  Jarrell Jaspers jassid Jat jati Javan Javanthropus javelina jawan jawfish jay Jay jaybird
  jaywalker jazzman jeerer Jeffers Jefferson Jeffersonian jellyfish Jenner jennet jenny Jenny Jensen
  jerboa jerker Jeroboam Jerome Jerry Jespersen jester Jesuit Jesus Jevons Jew jeweler jeweller
  Jewess jewfish Jewison jezebel Jezebel JFK jigaboo Jihadist jilt Jimenez jingo jingoist Jinnah
  jird Jnr Joachim jobber jobholder Joffre Joffrey jogger Johnny Johns Johnson Johnston joiner
  jointworm jokester Joliet Joliot Jolliet Jolson jonah Jong jongleur Jonson Joplin Jordanian Joseph
  Josephus Joule journalist journeyer journeyman Jowett Joyce Jr Judas judge juggler Jugoslav
  Jugoslavian Julian jument junco Jung Jungian junior Junior Junker Junkers junkie junky jurist
  juror juryman jurywoman Jussieu justiciar justifier Justinian Jute Juvenal juvenile kabbalist
  Kabbalist Kachaturian kafir Kafir Kafka Kahn Kaiser Kalapooia Kalapuya kalif Kalinin kaliph
  Kampuchean kanchil Kandinski Kandinsky kangaroo Kansan Kant karakul Karlfeldt Karloff Karpov
  Karsavina Kasparov Kastler Katari katydid Kaufman Kaunda Kazakhstani kea Kean Keaton Keats Keble
  keeper keeshond Kekule Keller Kellogg Kelly Kelt Kelvin Kendall Kendrew Kennan Kennelly Kentuckian
  Kenyan Kenyata Keokuk Kepler Kerensky Kern Kerouac Kesey kestrel Kettering Key keyboardist Keynes
  Keynesian Khachaturian Khadafy khalif khalifah Khama Khedive Khomeini Khrushchev Khufu kiang
  kibbutznik kibitzer Kichai kicker Kid Kidd kiddy kidnaper kidnapper Kierkegaard Kieslowski kike
  kildeer killdeer killifish killjoy kindergartener kindergartner kine king King kingbird kingfisher
  kinglet kingmaker Kingmaker kingsnake kinkajou Kinsey kinsman kinsperson kinswoman Kipling
  Kirchhoff Kirchner Kissinger Kitchener kitten kittiwake Kiwi Klansman Klaproth Klee Klein Kleist
  kleptomaniac Klimt Kline Klinefelter Klopstock klutz Kluxer knacker knighthood knitter knower Knox
  knucklehead Knut koala kob Koch Koestler Kolam kolkhoznik komondor Kongfuze Konoe Konoye koodoo
  kook kookaburra Koopmans Korbut Korchnoi Korda Korzybski Kosciusko Kosciuszko koudou Koussevitzky
  KP krait Krasner Kraut Krauthead Krebs Kreisler krill Kroeber Kronecker Kropotkin Kroto Kruger
  Krupp Kshatriya Kubrick kudu Kuhn Kuiper Kurd Kurosawa Kutuzov kuvasz Kuwaiti Kuznets Kyd Laban
  laborer labourer Labourite Labrouste labyrinthodont lacer lacertid lacewing Lachaise lackey
  Laconian lad laddie ladino lady Lady ladybeetle ladybird ladybug ladyfish ladylove Laffer Laffite
  Lafitte laggard lagger lagomorph laird Lakota lama Lamaist Lamarck Lamarckian lamb Lamb Lambert
  lambkin lamellibranch lamenter laminator lammergeier lammergeyer lamplighter lampooner lamprey
  lampshell Lancastrian lancelet lancer lancetfish Land Landau landgrave landholder landlady
  landlord landlubber landman landowner Landowska landscaper landscapist landsman Landsteiner Laney
  Lange langlaufer Langley Langmuir Langobard Langtry languisher langur lanternfish Laotian lapdog
  lapidarist lapidary lapidator lapidist Laplace Lapplander lapwing larcener larcenist Lardner
  largemouth larid Larousse larva larvacean LaSalle lascar lasher lasiocampid lass lassie Lasso
  latecomer Latinist latitudinarian Latrobe laudator lauder Lauder laughingstock Laughton launce
  laundress laundryman laundrywoman laureate Laurel Laurens Laurentius Laver Lavoisier lawbreaker
  lawgiver lawmaker lawman Lawrence lawyer layabout layman layperson lazar Lazarus lazybones LBJ
  Leacock Leadbelly leafhopper leaker Leakey leaper learner Leary leaseholder leatherback
  leatherfish leatherjack leatherjacket leatherneck leaver Lebanese lech lecher lechwe lector
  lecturer Ledbetter ledgeman Lee leech Leeuwenhoek lefthander leftist lefty legate legatee Leger
  legionary legionnaire Legionnaire legislator Lehar Leibnitz Leibniz Leigh leipoa Lemaitre lemming
  Lemmon lemur Lenard lender Lendl Lenin Lennon lensman Leonard Leonardo Leonberg leoncita Leonidas
  Leontief leopardess leper lepidopteran lepidopterist lepidopterologist lepidopteron leporid
  leporide leppy leptocephalus leptodactylid Lermontov Lerner lerot lesbian Lesbian lessee Lesseps
  Lessing lessor letch letterer letterman Leuwenhoek Levantine leveler leveller leveret Levi Levite
  Lewis lexicographer lexicologist liar libber Libby libeler liberal liberalist liberator Liberian
  libertarian libertine librarian librettist Libyan licensee licenser licentiate Lichtenstein Lie
  Liechtensteiner liege liegeman lieutenant lifeguard lifer lifter liger lighterman lightweight
  Liliuokalani Lillie lilliputian limey limner limnologist limper limpkin Lin Lind Lindbergh Lindsay
  lineman linendraper linesman lingerer linguist linkboy linkman linksman Linnaeus linnet lintwhite
  lion lioness lionet lionfish Lipchitz Lipizzan Lipmann Lippi Lippizan Lippizaner Lippmann Lipscomb
  liquidator lisper listener Lister Liston Liszt literate literati lithographer lithomancer litigant
  litigator litterateur litterbug litterer Littre liturgist Livermore Liverpudlian liveryman
  livestock Livingston Livingstone Livy liza lizard lizardfish llama Lloyd loach loader loafer
  loather Lobachevsky lobbyist lobefin lobsterback lobsterman lobworm locater locator Locke
  lockkeeper lockman lockmaster locksmith locum Lodge lodger Loeb Loewe Loewi logger loggerhead
  logician logistician logomach logomachist loir loiterer loligo Lolita Lombard Londoner loner
  longbowman longer Longfellow longhorn longicorn longlegs longshoreman longwool lookdown looker
  loon looney loony looper Loos looter Lorca lord Loren Lorentz Lorenz lorikeet Lorre lory loser
  lost Lot Lothario lotte loudmouth Louis Louisianan Louisianian louse lout louvar lovebird Lovelace
  Lovell lovely lover Low lowan lowbrow Lowell lowerclassman Lowlander lowlife Lowry loyalist Loyola
  Lozier LPN Lubavitcher lubber Lubitsch Lucas Luce Lucretius Lucullus Luculus Lucy Luddite luger
  Lugosi lugworm Lulli Lully lulu lumberman luminary lummox lumpenproletariat lumper lumpfish
  lumpsucker lunatic luncher lunger lungfish lunkhead Lunt lurcher lurker lush lutanist lutenist
  Luther Lutheran luthier lutist Lutyens Luxembourger Luxemburger lycaenid lygaeid Lyly lymantriid
  lyrebird lyricist lyrist Lysander Lysenko Lysimachus Lysippus Lytton ma macaque MacArthur Macaulay
  macaw Macbeth MacDowell macebearer macer MacGregor Mach Machiavelli Machiavellian machilid
  machinator machinist macho Mackem MacLeish Macleod macroeconomist macrotus macushla Madagascan
  madam madame madcap mademoiselle madman Madonna madrepore madrigalist madwoman maenad maestro
  Maeterlinck mafioso magdalen Magellan maggot magician Maginot magistrate magnate magnifico magpie
  Magritte magus Maha Mahan maharaja maharajah maharanee maharani mahatma Mahayanist Mahdi Mahdist
  Mahler Mahomet Mahound mahout Mahratta maid maidservant maiger maigre Mailer Maillol mailman
  maimed maimer Maimonides Mainer maintainer Maintenon Maitland Major majorette Makataimeshekiakiak
  mako malacologist malacopterygian malahini Malamud malamute Malawian Malayan malcontent Maldivan
  Maldivian male Malebranche malefactor malemute maleo Malevich malfeasant Malian maligner malik
  malingerer malinois Malinowski mallard Mallarme Mallon Malone Malory Malpighi Malraux Malthus
  Malthusian maltman maltreater maltster mama mamba Mamet mammal mammalian mammalogist mammoth mammy
  mamo man manager manageress manatee Mancunian mandatary mandator Mandela Mandelbrot Mandelshtam
  Mandelstam mandrill Manes Manet maneuverer mangabey mangler maniac Manichaean Manichean Manichee
  manicurist maniraptor mankind Mann manoeuvrer Mansart manservant manslayer Manson Mantegna Mantell
  mantid mantis mantispid Mantle manul manumitter Manzoni Mao Maoist mapinguari mapper Maquisard
  mara marabout Marat Maratha marathoner marauder Marceau marcher marchioness Marciano Marconi
  Marcuse margate margay margrave marine Marine mariner Marini Marino marketer markhoor markhor
  Markoff Markov Markova Marks marksman Marley marlin marmoset marmot Marquand marquess marquis
  Marquis Marrano married Marsh marshal marshall Marshall Marstan marsupial marten Marti Martial
  martin Martin martinet martyr Marvell marveller Marx Marxist Mary Marylander Masefield masker
  masochist mason Mason Masorete Masorite Masoud masquer masquerader massager massasauga Massasoit
  Massenet masseur masseuse Massine Massorete master mastermind Masters mastiff mastodon mastodont
  masturbator matador matcher matchmaker mate mater materfamilias materialist mathematician Mathias
  Matisse matman Matoaka matriarch matriculate matrikin matrisib matron Maugham Mauldin mauler
  Maupassant Mauriac Mauritanian Mauritian Maurois maven maverick mavin mavis Maxim Maximian Maxwell
  Mayakovski Mayer mayfish mayfly mayor mayoress Mays Mazzini McCarthy McCartney McCauley McCormick
  McCullers McGraw McGuffey McKim McLuhan McMaster McPherson Mead Meade meadowlark mealworm mealybug
  meanie meany Meany measurer meatman mechanic mechanist mecopteran medalist medallist Medawar
  meddler medfly mediator mediatrix medico medusa medusan medusoid meerkat meeter megabat
  megalomaniac megalosaur megalosaurus megapode megathere megatherian megatheriid Meir Meissner
  Meitner melancholiac melancholic Melanchthon Melba Melchior Melchite meliorist Melkite Mellon
  meloid melter Melville memoriser memorizer memsahib Menander Mencken Mendel Mendeleev Mendeleyev
  Mendelian Mendelsohn Mendelssohn mender mendicant menhaden menial Meniere Menninger Mennonite
  Menotti mensch mensh Menshevik mentioner mentor Menuhin Mercator mercenary mercer Mercer
  merchandiser merchant Merckx Mercouri Meredith merganser Mergenthaler merino merl merle merlin
  Merman Merostomata merrymaker Merton meshuggeneh meshuggener Mesmer mesmerist mesmerizer
  Mesoamerican mesohippus mesomorph messenger messiah messmate mestiza mestizo metabola metalhead
  metallurgist metalworker metatherian metazoan Metchnikoff Metchnikov meteorologist Methodist
  Methuselah metic Metis metropolitan Metternich Mexican Mexicano Meyerbeer Meyerhof Michelangelo
  Michelson Michener Michigander Mick Mickey microbat microbiologist microeconomist microscopist
  middlebrow middleman Middleton middleweight midge midget midinette midshipman midwife mierkat
  migrant migrator mikado Mikmaq Milady Milanese milcher Milhaud militant militarist militiaman
  milker milkmaid milkman milksop Mill Millais Millay millenarian millenarist millepede Miller
  Millet Millikan milliner millionaire millionairess milliped millipede Mills millwright Milne
  milord Milquetoast Miltiades Milton mimer mimic mimicker mina minah minder miner mineralogist
  mineworker miniaturist Miniconju minimalist minion minister ministrant Minkowski Minnesotan
  Minnewit minnow Minoan minor minstrel minter Minuit minx Mirabeau mirid Miro misanthrope
  misanthropist misbeliever miscreant miser misfit misleader misogamist misogynist missionary
  missioner missis Missourian missus missy mistress Mitchell Mitchum Mitford mithan Mithraist
  Mithridates Mitterrand mixologist mnemonist moa moaner Mobius mobster mocker mockingbird mod
  modeler modeller moderate moderationist modernist Modigliani modiste mods Moghul Mogul Mohammad
  Mohammed Mohammedan Mohorovicic mojarra moke mola molester Moliere moll Mollah mollie mollusc
  mollusk molly mollycoddle mollycoddler mollymawk Molnar moloch molter mom momma Mommsen mommy
  momot Monacan monal monarch monarchist monastic monaul Mondrian Monegasque Monet monetarist
  moneyer moneygrubber moneylender moneyman monger Mongol mongoloid Mongoloid mongoose monitrice
  monk Monk monkey Monnet monochromat Monod monogamist monogynist monolingual monologist monomaniac
  Monophthalmos Monophysite monopoliser monopolist monopolizer monotheist monotreme Monsieur
  Monsignor Montagu Montaigne Montanan Montespan Montesquieu Montessori Monteverdi Montez Montfort
  Montgolfier Montserratian mooch moocher Moody moonfish Moonie moonlighter moonshell moonshiner
  Moor moorbird moorcock Moore moorfowl moorgame moorhen moose mope mopper moppet moralist moray
  More Morgan Morley Mormon Moro Moroccan moron morosoph Morris Morrison mortal mortgagee mortgager
  mortgagor mortician Mortimer Morton morula Mosander Moses Moslem mosquito mosquitofish mossback
  Mossbauer moth motherfucker Motherwell motile motmot motorcyclist motormouth Mott moufflon mouflon
  moujik moulter mountaineer mountebank mounter Mountie mourner mouser Moussorgsky mouthbreeder
  mover moviegoer Moynihan Mozambican muadhdhin muazzin Mubarak muckraker mudder mudskipper
  mudslinger mudspringer muezzin muggee mugger muggins mugwump Mugwump Muhammad Muhammadan
  Muhammedan Muir muishond mujahid mujik mujtihad mulatto muleteer Mulla Mullah Muller mulloway
  mumbler mummer mummichog Munch Munchausen muncher Munchhausen Munro muntjac muralist murderee
  murderer murderess Murdoch Murillo murine murmurer murre Murrow musclebuilder muscleman Muscovite
  muser musher Musial musician musicologist musketeer Muslim Muslimah musquash Musset Mussolini
  Mussorgsky mustang mustelid musteline mutilator Mutillidae mutineer Mutsuhito mutt mutterer
  muttonfish muttonhead Muybridge muzhik muzjik muzzler MVP Mycenaen mycologist mycophage
  mycophagist mylodon mylodontid myna mynah myope Myrdal myriapod myrmidon mystic mythologist
  mytilid nabob Nabokov nag nagger naif nailer Naismith namer namesake Namibian Nanak nance nandu
  nanna nanny nanomia Nansen nanus Naomi Napier naprapath napu narc narcissist narcist nark narrator
  narwal narwhal narwhale Nash Nast natator Nation national nationalist nativist Natta natterjack
  naturalist naturist naturopath Nauruan navigator Navratilova navvy nawab naysayer Nazarene nazi
  Nazi Nazimova Neandertal Neanderthal Neapolitan nebbech nebbish Nebraskan Nebuchadnezzar
  Nebuchadrezzar necessitarian necker necromancer needer needlefish needlewoman needleworker needy
  Neel Nefertiti negativist neglecter negotiant negotiator negotiatress negotiatrix Negress Negro
  Negroid Nehru Nelson nematode nemertean nemertine neoclassicist neocon neoconservative neoliberal
  neologist neonate Neoplatonist Neopolitan Nepalese nephew nepotist nerd nerita neritid neritina
  Nernst Nero Neruda Nerva Nervi nester nestling Nestorian Nestorius Netherlander netminder Neumann
  neurasthenic neurobiologist neurolinguist neurologist neuropteran neuropteron neuroscientist
  neurosurgeon neurotic neutral neutralist Nevadan Nevelson newbie newborn Newcomb newcomer newlywed
  Newman newsagent newsboy newscaster newsdealer newsman newsmonger newspaperman newspaperwoman
  newsperson newsreader newsvendor newswoman newswriter newt Newton Newtonian Ney nibbler Nicaraguan
  Nicholas Nicklaus Nicolson Niebuhr niece Nielsen Nietzsche Nigerian Nigerien nigga niggard nigger
  niggler nightbird nightcrawler nighthawk nightingale Nightingale nightjar nightrider nightwalker
  nigra nihilist Nijinsky nilgai Nilsson NIMBY Nimitz Nimrod nincompoop ninja ninny Nip Nipponese
  niqaabi Nisei nitpicker nitwit Nixon Noah nob Nobel Nobelist nobleman noblewoman nobody NOC
  noctambulist noctuid Noemi Noether Noguchi nomad nominalist nominator nominee nonachiever
  nonattender nonbeliever noncandidate noncitizen noncom noncombatant noncompliant nonconformist
  Nonconformist nondescript nondrinker nondriver nonesuch nonmember nonparticipant nonpartisan
  nonpartizan nonperson nonreader nonresident nonstarter nonsuch nonworker normaliser normalizer
  Norman Norris Norrish Norseman Northerner Northman Northrop nosher Nostradamus notability notable
  notary nothosaur noticer notornis novelist novice novillero Noyes NP Nubian nudger nudibranch
  nudist nudnick nudnik Nuffield nullifier nullipara numbat numbfish numerologist Numidian
  numismatist numismatologist numskull nuncio Nureyev nurse nurseling nursemaid nurser nurseryman
  nursling nutcase nuthatch nutria nutritionist nutter nyala nylghai nylghau nymphalid nymphet
  nympho nympholept nymphomaniac oaf Oakley oarfish oarsman oarswoman Oates objector oblate obliger
  oboist obscurantist observer obsessive obstetrician obstructionist Occam occultist occupant
  occupier oceanaut oceanographer ocelot Ochoa Ochs Ockham Octavian octogenarian octopod octoroon
  oculist odalisque oddball Odets odist Odo Odoacer odonate Odovacar Odovakar oenologist oenophile
  Oersted Offenbach offender offerer offeror officeholder officer official officiant ogler Ohioan
  Ohm oilbird oilfish oilman okapi Oken Okenfuss Oklahoman Oldenburg oldster oldtimer oldwench
  oldwife oligarch oligochaete Oliver Olivier olm Olmec Olmsted Omani ombudsman ommastrephes
  omnivore onanist oncologist Ondaatje oneiromancer onlooker Ono onomancer Onsager onychophoran Oort
  opah Opel openbill operagoer operative ophidian ophthalmologist opossum Oppenheimer opponent
  opportunist opposer oppressor optician optimist optometrist orang Orangeman orangutan orangutang
  orator Orbison orca orchestrator Orczy ordainer orderer orderly ordinand Oregonian Orff organist
  Oriental orientalist Origen originator oriole Orleanist Ormandy ormer ornamentalist ornithischian
  ornithologist ornithomimid ornithopod Orozco Orpington Orr Ortega orthodontist orthoepist
  orthopaedist orthopedist orthopteran orthopteron orthoptist ortolan ortygan Orwell oryx Osborne
  oscine osculator Osmanli osprey Ostariophysi osteologer osteologist osteopath osteopathist
  osteostracan ostiarius ostiary ostler ostracod ostracoderm ostrich Ostrogoth Ostwald Oswald Otho
  otolaryngologist otologist otorhinolaryngologist otterhound ousel outcast outcaste outdoorsman
  outdoorswoman outfielder outgoer outlander outlaw outpatient outrider outsider ouzel ovenbird
  overachiever overcomer overlord overseer Ovid oviraptorid Owen Owens owl owlet owner ox oxen
  Oxonian oyabun oystercatcher oysterfish Ozawa pa paca pacer pacha pachuco pachycephalosaur
  pachycephalosaurus pachyderm pacificist pacifist packer packhorse packman packrat padder
  paddlefish paddler Paddy paddymelon pademelon Paderewski padre Padre padrone paederast
  paediatrician paedophile pagan Paganini Page Paget Pahlevi Paige Paine Pakistani pal paladin
  palaeontologist paleface paleographer paleographist paleontologist Palestinian Palestrina palfrey
  Palgrave Palladio pallbearer Palmer palmist palmister palometa palomino palooka palsgrave pamperer
  pamphleteer Panamanian panda pandar pander panderer panegyrist panelist panellist pangolin
  panhandler Panini panjandrum Panofsky pansexual pantheist panther pantomimer pantomimist pantryman
  pantywaist papa paparazzo paperboy paperer paperhanger papillon papist papoose pappa pappoose
  Paracelsus parachuter parachutist parader paragrapher Paraguayan parakeet paralegal paralytic
  paramedic paramedical paramour paranoiac paranoid Paranthropus paraplegic paraprofessional
  parapsychologist paraquet paratrooper parazoan pardner pardoner paretic Pareto pariah parishioner
  Parisian Parisienne Park Parker Parkinson Parks parliamentarian Parliamentarian parlormaid
  parlourmaid Parmenides Parnell parodist parolee paroquet parr Parr parrakeet Parrish parroket
  parroquet parrot parrotfish Parsee Parsi parson Parsons partaker participant partitionist partner
  partygoer parvenu pasang pasha Pashtoon Passamaquody passenger passer passerby passerine Pasternak
  Pasteur pastor patas patentee pater paterfamilias pathfinder pathologist Paton patrial patriarch
  patrician Patrick patrikin patrioteer patrisib patroller patrolman patroness patronne patsy
  patternmaker patzer Paul Pauli Pauling pauper Pavarotti Pavlov Pavlova pawer pawnbroker Paxton
  payee payer paymaster paynim Peabody peacemaker peacenik peachick peacock peafowl peahen pearler
  pearlfish Peary peasant peasantry peba peccary peckerwood peculator pedagog pedagogue pedaler
  pedaller pedant peddler pederast pedestrian pediatrician pediatrist pedlar pedodontist pedophile
  Peel peer peerage peeress peewee peewit Pei Peirce pekan Peke Pekinese Pekingese Pelagius
  pelecypod pelican peludo pelycosaur Pembroke pendragon penetrator penguin penitent penman
  penologist penpusher pensionary pensioner pentail pentastomid pentathlete Pentecostal
  Pentecostalist peon peoples Pepin Pepys perceiver Percheron percipient percoid percoidean
  percussionist Percy peregrine perfecter perfectionist performer perfumer Pericles perinatologist
  periodontist peripatetic Peripatetic peripatus perisher perissodactyl perjurer Peron perpetrator
  Perry persecutor Pershing personage perspirer persuader Perutz Peruvian pervert peshmerga
  pessimist pesterer petchary Peter petitioner Petrarca Petrarch petrel Petronius petter pettifogger
  pewee pewit phalanger phalangist phalarope Pharaoh pharisee Pharisee pharmacist pharmacologist
  phasianid phasmid Pheidias phenacomys Phidias philanderer philanthropist philatelist philhellene
  philhellenist Philip Philippian philistine Philistine philologist philologue philomath philosopher
  philosophiser philosophizer Phintias Phiz phlebotomist phoebe phoner phonetician phoney
  phonologist phony phoronid Photius photographer photojournalist photometrician photometrist
  phrenologist physa physician physicist physiologist physiotherapist phytochemist phytologist Piaf
  Piaget pianist picador picaninny Picasso piccaninny pichiciago pichiciego pickaninny picker
  Pickett Pickford picklepuss picknicker pickpocket picnicker piculet piddock Pierce pierid pig
  pigeon pigfish piggy piglet pigman pigmy Pigmy pika pikeblenny Pilate pilferer pilgrim Pilgrim
  pillager pillock pilotfish pimp pinche pinchgut Pincus Pindar pinfish pinko pinnatiped pinniped
  pinscher pintado pintail Pinter pinto pinworm pioneer pipefish piper pipistrel pipistrelle pipit
  pirana Pirandello piranha pisanosaur pisanosaurus pismire pistoleer Piston pitchman
  Pithecanthropus pitman Pitman Pitt pitta Piute Pizarro placekicker placeman placental placeseeker
  placoderm plagiariser plagiarist plagiarizer plainclothesman plainsman plaintiff plaiter planaria
  planarian Planck planthopper plantigrade plantsman planula plasterer platelayer plater Plath
  platitudinarian Plato Platonist platy platyctenean platyhelminth platypus platyrrhine
  platyrrhinian playactor playboy player playfellow playgoer playmaker playmate playwright pleader
  pleaser pleb plebe plebeian plecopteran plectognath Plectophera pledgee pledger plenipotentiary
  plesiosaur plesiosaurus plethodont pleurodont plier Pliny plodder Plotinus ploughboy ploughman
  ploughwright plover plowboy plower plowman plowwright plugger plumber plunderer pluralist Plutarch
  plutocrat plyer Pocahontas pochard podiatrist Poe poeciliid poet poetess poetiser poetizer pogge
  pogonophoran poikilotherm pointillist pointsman poisoner Poitier pol polack Pole polecat
  polemicist polemist poler policeman policewoman policyholder politician politico Polk Pollack
  pollinator polliwog Pollock pollster polluter pollyfish pollywog Polo poltroon polyandrist
  Polycarp polychaete polychete polygamist polyglot polygynist polymath polyplacophore polytheist
  polyzoan pom Pomeranian pomfret pommy pomologist Pompadour ponce ponderer pongid Pons Ponselle
  Pontiac pontifex pontiff pooch poodle poof pooler poor poorwill poove pope Pope popinjay Popper
  populace populariser popularizer populist porbeagle porcupine porcupinefish poriferan porker
  porkfish pornographer porpoise porter Porter portraitist portrayer portwatcher poseur poseuse
  positivist posseman possessor possum Post postgraduate postilion postillion Postimpressionist
  postman postmaster postmistress postponer postulant postulator posturer potamogale potboy Potemkin
  potentate pothead potholer pothunter potman potoroo potter potterer potto Potyokin Poulenc
  poulterer poultryman Pound Poussin pouter POW powderer Powell powerbroker Powys poyou practician
  practitioner praetor Praetorian pragmatist prancer prankster prater pratincole prattler Praxiteles
  praya preacher prebendary precentor preceptor predator predestinarian predestinationist preemie
  preemptor prefect prelate premie premier prentice presbyope presbyter Presbyterian preschooler
  presenter presentist preservationist president Presley pressman prestidigitator preteen
  preteenager pretender Pretender preterist pretor prevaricator prexy prey Price prickleback
  prickteaser priest priestess Priestley prig primate primigravida primipara primogenitor primus
  prince princeling princess printmaker prior prioress prisoner private privateersman prizefighter
  probable probationer proboscidean proboscidian proconsul procrastinator proctologist proctor
  procurator procurer procuress procyonid prodigal prof professional professor profiteer profligate
  progenitor progeny prognosticator programmer prohibitionist projectionist Prokhorov Prokofiev
  prole proletarian proletariat promisee promiser promisor promoter promulgator prongbuck pronghorn
  proofreader propagandist propagator prophesier prophet prophetess propman proponent proposer
  propositus proprietor proprietress prosecutor proselyte prosimian prospector prosthetist
  prosthodontist prostitute protectionist protector protege protegee protester protoavis
  protoceratops protohippus protomammal prototherian protozoologist proturan Proudhon Proust
  provider provincial provisioner provocateur provoker provost prowler prude Prussian psalmist
  psephologist pseud pseudo pseudohermaphrodite pseudoscorpion psittacosaur psittacosaurus psocid
  psychiatrist psychic psycho psychoanalyst psychodid psycholinguist psychologist psychoneurotic
  psychopath psychophysicist psychotherapist psychotic psylla psyllid ptarmigan pteridologist
  pterodactyl pterosaur publican publiciser publicist publicizer Puccini puddingwife puddler pudge
  puerpera puffbird puffin pug pugilist Pugin puku Pulitzer puller puma pumpkinseed pundit punkey
  punkie punks punky punster punter pup pupa puppeteer puppy Purcell purchaser pureblood purebred
  purist puritan Puritan Purkinje purser pursued pursuer purveyor Pusey Pushkin Pushtun pussycat
  Putin putterer pycnogonid pygmy Pygmy Pyle Pynchon pyralid pyrographer pyromancer pyromaniac
  pyrrhuloxia Pyrrhus Pythagoras Pythias Qaddafi Qadhafi qadi Qatari quadripara quadriplegic
  quadroon quadruped quaestor quaffer quagga quaker Quaker quarreler quarreller quarrier quarryman
  quartermaster Quebecois queen queenfish queer querier quester questioner quiaquia quibbler
  quidnunc quietist quin Quincy Quine quintipara quisling quitter quizmaster quizzer quoter rabbi
  rabbitfish Rabelais racehorse racerunner Rachel Rachmaninoff Rachmaninov racialist racist racker
  racketeer raconteur racoon Radhakrishnan radiobiologist radiochemist radiographer radiologist
  radiotherapist Raffles raftman raftsman ragamuffin ragpicker ragsorter ragtag railbird railroader
  railwayman rainmaker raiser raja rajah Rajpoot Rajput rakehell Ralegh rambler Rambouillet Rameau
  Rameses Ramesses Ramses rancher ranee ranger Ranger rani ranid ranker Rankin ranter raper rapist
  rappeller rapporteur rapscallion raptor rascal rasher Rask Rasmussen Rasputin Rasta rat ratel
  ratepayer ratifier ratiocinator rationalist ratite rattail ratter Rattigan rattlesnake Ravel raven
  raver ravisher Rayleigh razorback razorbill reactionary reader Reagan realist Realtor reasoner
  Reaumur Reb Rebecca Rebekah rebel Rebel rebuker receptionist recidivist recitalist reciter recluse
  reconciler recoverer recreant recruit recruiter rector recusant redact redactor redbelly redbird
  redbone redbreast redbug redcap redcoat redeemer Redeemer Redford redhead redheader redhorse
  redneck redpoll redshank Redskin redstart redtail reduviid redwing Reed reedbird reeler reenactor
  reeve ref referee refiner refinisher reformist refugee refuter regent Regiomontanus registrant
  registrar regular Rehnquist Reichstein Reid reindeer Reiter reliever religionist religious
  Rembrandt remora remount remunerator renegade Renoir renovator renter rentier repairer repairman
  repatriate reporter representative reproacher reprobate reprover reptile reptilian republican
  requester rescuer researcher reservist resident resister respecter Respighi respondent responder
  restauranter restaurateur rester restorer retailer retaliator retard retarded retiree retreatant
  retreated retriever reveler reveller revenuer Revere reverend reversioner reversionist reviewer
  reviser revisionist revivalist revolutionary revolutionist rewriter Rex Reyes Reynard Reynolds
  rhabdomancer rhea rhesus rhetorician rheumatic rheumatologist rhino rhinoceros rhinolaryngologist
  rhymer rhymester ribald ribbonfish Ricardo Rice ricebird rich Richards Richardson Richelieu
  Richler Rickenbacker Rickover ridgel ridgeling ridgil ridgling ridiculer ridley Riemann Riesman
  Riff Riffian riffraff riflebird rifleman righthander rightist Riley Rilke Rimbaud ringdove
  ringhals ringleader Ringling ringmaster ringtail rinkhals rioter ripper Rittenhouse ritualist
  rival Rivera rivulus RN roadman roadrunner roamer roarer robalo robber Robbins Robert Roberts
  Robertson Robeson Robespierre robin Robinson Rochambeau Rock rockchuck Rockefeller rockers
  Rockingham Rockwell rodent Rodgers Rodin Roebling roebuck Roentgen Rogers Roget rogue roisterer
  Rolf rollerblader Rollo Roman Romani romantic romanticist Romberg Romeo Rommany Rommel Rontgen
  roofer rookie roomer roomie roommate roomy Roosevelt rooster rooter ropedancer ropemaker roper
  ropewalker rorqual Rosicrucian Ross Rossetti Rossini Rostand Rotarian Roth Rothko Rothschild
  rotifer rotter Rottweiler roue roughleg roughneck roughrider roundhead Roundhead roundsman Rous
  rouser Rousseau roustabout rover rowdy rower royalist Royalist rubberneck rubbernecker rube Rubens
  Rubinstein rudapithecus rudd rudderfish ruffian ruiner ruminant ruminator rumormonger rumourmonger
  rumrunner Rundstedt runner runt Runyon Rupert ruralist Rush Rushdie rusher Ruskin Russell rustic
  rustler Rutherford Rutledge Rwandan Saarinen Sabahan Sabbatarian sabertooth Sabin saboteur sabra
  Sac Sacagawea Sacajawea Sacco SACEUR sachem SACLANT sacrificer sacristan Sadat Saddam saddhu
  saddlebill saddler Sadducee Sade sadhu sadist sadomasochist safebreaker safecracker sagamore
  sagitta Sahaptino sahib saiga sailmaker Sakharov Saki Saladin salesclerk salesgirl saleslady
  salesman salesperson saleswoman Salian salientian Salim Salinger Salk salmonid Salome Salomon salp
  salpa salter Saluki salutatorian saluter Salvadoran Salvadorean Salvadorian salvager salvor
  Samaritan sambar sambur Samnite Samoan Samoyede Samson Samuel samurai Sanchez Sand sandbagger
  sandboy Sandburg sanderling sandfish sandfly sandgrouse sandhopper sandpiper sandwichman Sanger
  sangoma sannup sannyasi sannyasin Santa sanyasi saphead Sapir sapper Sappho sapsucker Saracen
  Sarah Sarawakian Sarazen sarcoptid Sargent Sarnoff Saroyan sartor Sartre sassaby Sassenach
  Satanist Satchmo Satie satirist satrap saturniid Saudi Sauk Saul saunterer saurel saurian
  saurischian sauropod saury Saussure savage savant saver savior Savior saviour Saviour Savonarola
  Savoyard sawbill sawbones sawfish sawfly sawyer Sax saxist Saxon saxophonist Sayers scad scalawag
  scallywag scalper scammer scamp scandalmonger scapegoat scapegrace scaphopod scarab scarabaean
  scarabaeid scarabaeus scaremonger Scarface scatterbrain scattergood scaup scenarist sceneshifter
  sceptic Scheele schemer Schiaparelli Schiller schipperke schistosome schizophrenic Schleiden
  schlemiel schlepper Schlesinger Schliemann schlimazel schlockmeister Schmidt schmo schmoozer
  schmuck Schnabel schnauzer schnook schnorrer Schoenberg scholar scholastic Scholastic scholiast
  Schonbein Schonberg schoolboy schoolchild Schoolcraft schoolfellow schoolfriend schoolgirl
  schoolman Schoolman schoolmarm schoolmaster schoolmate schoolmistress schoolteacher Schopenhauer
  Schrodinger Schubert Schulz Schumann Schumpeter Schwann Schweitzer sciaenid sciara sciarid
  scientist scincid sciolist scion Scipio scissortail scoffer scofflaw scold scolder scombroid
  Scopes scorekeeper scorer scorner scorpaenid scorpaenoid scorpion scorpionfish Scorsese Scot
  Scotchman Scotchwoman scoter Scotsman Scotswoman Scott Scottie scoundrel scourer scourger Scouser
  scout Scout scouter scoutmaster SCPO scrapper scrawler screecher screener screenwriter screwballer
  Scriabin scribbler Scribe scrimshanker Scripps scriptwriter scrivener scrooge scrounger scrubbird
  scrutineer scrutiniser scrutinizer sculler scullion sculpin sculptor sculptress sculpturer
  scyphozoan seabird Seaborg seafarer seafowl seagull seahorse seaman Seaman seamster seamstress
  searcher searobin seasnail seasonal secessionist seconder Secretariat secretary sectarian
  sectarist sectary secular secularist secundigravida securer seducer seductress seedman seedsman
  Seeger seer Segal Segovia segregate segregationist segregator seigneur seignior seismologist
  seismosaur seizer selachian Selcraig selectman selectwoman Seles Seleucus Selkirk seller Sellers
  Selznick semanticist semifinalist seminarian seminarist semiotician semipro semiprofessional
  Semite sempstress senator sendee Senefelder Senegalese seneschal Senhor senior Sennacherib
  Sennenhunde Sennett sensationalist sensitive sensualist sentimentalist sentinel sentry
  separationist separatist Sephardi septuagenarian Sequoya Sequoyah Serb Serbian serf sergeant
  sericulturist seriema serin serjeant Serkin sermoniser sermonizer serologist serotine serow Serra
  serranid sertularian serval Service serviceman servitor Sessions Seton setter settler settlor
  Seurat Seward sewellel sexagenarian sexist sexpot sexton Sexton Seychellois Seymour shadfly
  shadower Shah shaheed Shahn Shaker Shakespeare Shakespearean Shakespearian Shakspere Shaktist
  shaman shammer shamus shanghaier Shankar Shannon shanny Shapley sharecropper shareholder
  shareowner sharer shark sharksucker sharper sharpy Shavian Shaw Shawn shearer Shearer shearwater
  sheatfish shedder sheeny sheep sheepdog sheepherder sheepman sheepshead shegetz sheik sheika
  sheikh sheikha sheldrake shelduck sheller Shelley shelver Shem Shepard shepherd shepherdess
  Sheridan sheriff sherlock Sherpa Sherrington Sherwood Shevchenko shielder Shiite shiksa shikse
  shill shingler Shintoist shipmate shipowner shipworm shipwright Shirer shirker shirtlifter
  shirtmaker shithead shitter Shivaist shlemiel shlepper shlimazel shlockmeister shmo shmuck shnook
  shnorrer shoat Shockley shoebill shoebird shoeblack shoemaker shogun shopaholic shopkeeper
  shoplifter shopper shopwalker shorebird shorthorn Shoshoni Shostakovich shote shouter shoveler
  shovelhead shoveller shover showgirl showman shrew shrewmouse shrike shrimpfish shrink Shudra
  shuffler Shute shutterbug shylock shyster siamang sib Sibelius Siberian sibling sibyl Sicilian
  sick Siddhartha Siddons sidekick sidesman Sidney Siemens sightreader sightseer signaler signaller
  signalman signatory signer signior signor signora signore signorina Sihasapa sika Sikh Sikorsky
  sild silkworm Sills silly silurid silverback silverfish silverside silversides silversmith
  silverspot Silverstein silvertip silverworker Simenon Simeon simian Simon simperer simpleton
  Simpson Sinanthropus Sinatra Sinclair Singaporean singer Singer sinner Sinologist Sinornis Sioux
  siphonophore sipper sipunculid Siqueiros sir Sir sirdar sire sirenian sirrah sis siskin sissy
  sister Sister Sitter Sitwell Sivapithecus skateboarder skater Skeat skeptic skier skilletfish
  skinflint skinhead skinheads skink skinner Skinner Skinnerian skipjack skipper skirmisher skivvy
  skua skulker skycap skydiver skylark slacker slain slanderer slapper slater slattern slaughterer
  Slav slave slaveholder slaver slavey slayer sledder sleeper sleepwalker sleepyhead sleuth
  sleuthhound slinger slob slobberer sloganeer slogger slopseller sloucher sloven Slovenian
  slowcoach slowpoke slowworm slugabed sluggard slugger slumberer slut slyboots Smalley smallholder
  smallmouth smarta Smetana smew smirker smith Smith Smollett smoothhound smoothy smotherer SMSgt
  smuggler Smuts snacker snailfish snakebird snakeblenny snakefish snakefly snarer snatcher Snead
  sneak sneerer sneezer Snellen sniffer sniffler snipefish sniper snitch snitcher sniveler sniveller
  snob snoek snook snoop snooper snorer Snow snowbird snowboarder snuffler soapfish sobersides
  socialiser socialist socialite socializer Socinian Socinus sociobiologist sociolinguist
  sociologist sociopath Socrates sodalist sodality sodbuster Soddy sodomist sodomite softie softy
  sojourner solan solderer soldier soldierfish solenogaster solicitor solitudinarian soloist Solomon
  solon Solvay solver Solzhenitsyn Somalian somebody sommelier somnambulist somniloquist son
  Sondheim songbird songster songstress songwriter sonneteer sonny Sontag Sooner soothsayer soph
  sophist Sophist sophisticate Sophocles sophomore sorcerer sorceress sorehead Sorensen sorrower sot
  Soufflot soundman soupfin sourpuss Sousa souslik Southerner Southey southpaw Soutine sovereign sow
  sower spaceman spacewalker spadefish spadefoot Spallanzani spammer Spaniard spaniel sparer sparid
  Spark sparrow Spartan Spassky spastic spawner Speaker spearfish specialiser specialist specializer
  specifier speculator speechifier speechmaker speechwriter speedskater Speer Speke spelaeologist
  speleologist spellbinder spelunker Spencer spender Spender spendthrift Spengler Spenser
  spermophile Sperry spewer sphecoid sphingid spic spick Spielberg spik Spillane spinmeister Spinoza
  spinster spiritualist spirula spitfire spittlebug spitz spiv splitter splitworm Spock spoilsport
  spokesman spokesperson spokeswoman spongefly sponger spongillafly sponsor spoonbill sportscaster
  sportsman sportswoman sportswriter spotter spouse sprawler sprigger sprigtail springbok springbuck
  springtail sprinter sprog spurner spy spymaster squabbler squanderer squaretail squatter squaw
  squealer squilla squinter squire squirearchy squirmer squirrelfish stabber stableboy stableman
  stablemate stacker Stael staffer stag stagehand stager staggerer staghound stainer stakeholder
  Stalin Stalinist stalker stallion stalwart stammerer standardiser standardizer Standish
  Stanislavsky Stanley Stanton starer starets starfish stargazer Starkey starling Starr starveling
  statesman stateswoman stationer stationmaster statistician staurikosaur staurikosaurus stayer
  steady stealer steamfitter steed Steele steelmaker steelman steelworker Steen steenbok
  steeplechaser steeplejack steerer steersman Steffens stegosaur stegosaurus Steichen Stein
  Steinbeck Steinberg steinbok Steinem Steiner Steinman Steinmetz Steinway Stella Steller Stendhal
  Stengel stenographer stenopterygius stepbrother stepchild stepdaughter stepfather Stephen
  Stephenson stepmother stepparent stepsister stepson Stern Sterne Steuben stevedore Stevens
  Stevenson steward stewardess Stewart stickleback stickler Stieglitz stifler stigmatic stigmatist
  stiltbird Stilwell stingray stinkbird stinkpot stinter stipendiary stippler stirk stitcher stoat
  stockbroker stocker stockholder stockist stockjobber stockman stocktaker Stockton stoic Stoic
  Stoker Stokowski stomatopod stomper Stone stonechat stonecutter stonefish stonefly stonemason
  stoner stonewaller stooge stoolie stoolpigeon stooper Stopes Stoppard storekeeper stork
  storyteller stowaway Stowe Strachey Stradivari Stradivarius strafer straggler stranger straphanger
  strapper Strasberg strategian strategist Strauss strawworm stray strayer streaker Streep
  streetwalker Streisand Strickland strider strikebreaker striker Strindberg stripling stripteaser
  striver Stroheim stromateid strongman struggler strumpet struthiomimus Stubbs student studhorse
  stumblebum stumbler stumpknocker stupe stupid sturgeon stutterer Stuyvesant styler stylist stylite
  styracosaur styracosaurus Styron subaltern subcontractor subdeacon subdivider subduer subeditor
  subjectivist subjugator sublieutenant submariner submitter subnormal suborner subscriber
  subsidiser subsidizer subsister suburbanite subversive subverter subvocaliser subvocalizer
  succeeder succorer succourer suckerfish Suckling Sudanese Sudra Sue suer sufferer suffragan
  suffragette suffragist Sufi suggester Suharto suitor Sukarno Sulla Sullivan Sully sultan Sumatran
  Sumerian summercater summercaters Sumner sumpter sunbather Sunnite super supercargo supergrass
  superintendent superior supermarketeer supermarketer Supermex supermodel supermom supernumerary
  superslasher superstar supplanter suppliant supplicant supplier supporter supremacist suprematist
  supremo surfbird surfboarder surfer surffish surfperch surgeon surgeonfish suricate surmounter
  surmullet surpriser surrealist surrenderer surrogate surveyor survivalist survivor suslik suspect
  sustainer Sutherland sutler Svedberg Sverdrup swaggerer swaggie swagman swain swami Swammerdam
  swamphen swan Swanson swashbuckler swayer swearer Swede Swedenborg Sweet sweetheart sweetie
  swellhead swift Swift swiftlet swimmer Swinburne swindler swine swineherd swinger Swiss switcher
  swordsman swordtail swot sybarite sycophant Sydenham syllogiser syllogist syllogizer symboliser
  symbolist symbolizer Symonds Symons sympathiser sympathizer symphilid symphonist symposiarch
  symposiast synapsid syncopator syndic syndicalist syndicator Synge synonymist syntactician
  synthesist syphilitic Syrian systematiser systematist systematizer systemiser systemizer Szell
  Szilard tabby tablemate Tacitus tackler tactician tadpole Taft tagalong Tagore taguan tailor
  tailorbird taipan taira takahe taker takin talapoin Talbot talebearer taleteller talker Tallchief
  Talleyrand Tallis tallyman tamandu tamandua tamanoir tamarao tamarau tamarin Tamburlaine tamer
  Tamerlane Tamm tanager Tancred Tandy Taney Tange Tanguy tantaliser tantalizer Tantrist Tanzanian
  taoiseach Taoist tapeworm tapir Tappan tapper tapster Taracahitian Tarahumara Tarantino tarantula
  Tarbell tardigrade Tarheel Tarkovsky tarpan tarpon Tarquin Tarquinius tarsier Tartar Tartufe
  Tartuffe taskmaster taskmistress Tasman Tasso taster Tate Tati tatou tatouay tatterdemalion
  tattler tattletale tatu Tatum tautog Tawney taxer taxidermist taxman taxonomer taxonomist taxpayer
  Taylor tayra Tchaikovsky tchotchkeleh Teach teammate tearaway Teasdale Tebaldi tec techie
  technician technocrat technologist technophile technophobe Tecumseh Tecumtha Ted teen teenager
  teetotaler teetotalist teetotaller teg teiid teju tekki telecaster Telemann teleologist teleost
  teleostan telepathist telephoner televangelist Tell teller Teller telltale tellurian telsontail
  temp Templar temporary temporiser temporizer tempter temptress Temujin tenant tench tenderfoot
  tendrac tenebrionid Tennessean Tenniel tenno Tennyson tenorist tenpounder tenrec tentmaker teras
  tercel tercelet teredinid teredo Terence Teresa Tereshkova tergiversator termagant termer
  terminator termite tern terpsichorean terrapin terrier terrorist Terry tertigravida Tertullian
  Tesla testate testator testatrix testee testifier Teton tetra tetranychid tetrapod tettigoniid
  Teuton Teutonist Texan Thackeray Thaddaeus Thales thane Tharp Thatch thatcher Thatcher Thatcherite
  thaumaturge thaumaturgist theatergoer theatregoer Theban thecodont theist Themistocles Theodosius
  theologian theologiser theologist theologizer Theophrastus theoretician theoriser theorist
  theorizer theosophist therapist therapsid Theresa theridiid theropod thespian Thespis Thessalian
  Thessalonian thickhead thief thinker thirster Thomas Thompson Thomson Thoreau thornbill Thorndike
  Thornton thoroughbred Thorpe threadfin threadfish threadworm thrip thripid thrips throttler
  thrower throwster Thucydides thug Thurber thurifer thwarter thylacine thysanopter thysanopteron
  thysanuron Tiberius tichodrome tiddler Tiepolo tiercel Tiffany tiger tightwad tiglon tigon tigress
  tike Tilden tilefish tiler Tillich timberman timeserver timid Timorese Timothy timpanist timucu
  Timur tinamou Tinbergen Tindal Tindale tineid tineoid tinker tinkerer tinner tinsmith tinter
  Tintoretto tippler tipster tiro titan titanosaur titanosaurian tither Titian titlark titmouse Tito
  titterer toad toadfish toady toastmaster Tobagonian Tobey Tobin tobogganist Tocqueville toddler
  tody toff Togolese toiler Tojo Toklas Tolkien toller tollgatherer tollkeeper tollman Tolstoy
  Toltec tom Tom Tombaugh tomboy tomcat tomfool tomtate tomtit tonguefish toolmaker toper topminnow
  torchbearer toreador torero Torquemada Torricelli torsk tortfeasor tortoise tortricid tortrix
  torturer Tory Toscanini tosser totalitarian totemist toter totterer toucan toucanet toucher tough
  touraco Tourette tourist tout touter tovarich tovarisch towhead towhee Town townee towner Townes
  townie Townsend townsman towny toxicologist Toynbee trachodon trachodont tracker tracklayer
  Tractarian Tracy trader Tradescant tradesman tradespeople traditionalist traducer trafficker
  tragedian tragedienne tragopan trailblazer trainbandsman trainbearer trainee trainman trainmaster
  traitor traitress Trajan tramp tramper trampler transactor transalpine transcendentalist
  transcriber transexual transferee transferer transferor transferrer transgressor transmigrante
  transplanter transsexual transvestite trapper Trappist trapshooter Traubel traveler traveller
  traverser treasonist treasurer treater Tree treehopper trekker trematode trembler trencherman
  trepang trespasser Trevelyan Trevino Trevithick tribade tribesman tribologist triceratops trichina
  trichopteran trichopteron tricker trier trifler triggerfish triggerman trigonometrician Trilling
  trilobite Trinidadian Trinitarian tripletail tritheist triton triumvir troglodyte trogon Trojan
  troller trollop Trollope trombiculid trombidiid trombonist trooper tropicbird Trot Trotsky
  Trotskyist Trotskyite troubadour troublemaker troubler troubleshooter trouper truant truckler
  trudger truelove Truffaut Truman Trumbo Trumbull trumpeter trumpetfish trunkfish trustbuster
  trustee truster trustor trusty Truth tsar tsarina tsaritsa tsetse tsine tuatara tubercular Tubman
  Tuchman Tucker tugger Tully tumblebug tunicate Tunisian Tunker Tunney tup turaco turacou turakoo
  Turgenev Turgot Turing Turk turncoat Turner turnkey turnstone Turpin turtledove turtler tusker
  tussah Tussaud tusseh tusser tussore tussur Tutankhamen tutee tutor Tutsi Tutu twaddler twerp
  twiddler twiner twirler twirp twitterer tycoon tyke Tyke tympanist Tyndale Tyndall typesetter
  typist typographer tyrannid tyrannosaur tyrannosaurus tyrant tyro Tyrolean Tyson tzar Tzara
  tzarina tzetze uakari Ubermensch Ugandan Uhland uintathere Ukranian Ulanova Ulfila Ulfilas
  ultraconservative ultramontane ump umpire unai unau unbeliever uncle unconfessed underachiever
  underboss underclass underclassman underdog undergrad undergraduate underling undersecretary
  underseller understudy undertaker underwing undesirable undoer Undset unemployed unfastener
  unfortunate Unguiculata unguiculate Ungulata ungulate Uniat Uniate unicyclist unilateralist
  uninitiate unionist Unitarian univalve unperson unraveler unraveller Untermeyer untier untouchable
  upbraider Updike upholder upholsterer Upjohn uprooter upsetter upstager uranologist urchin Urey
  Uriah urial urinator urochordate urodele urologist Uruguayan urus user usher Usher usherette
  Ussher Ustinov usufructuary usurer usurper Utahan utahraptor utiliser utilitarian utilizer Utopian
  Utrillo uxor vacationer vacationist vaccinator vaccinee vacillator vagrant Vaishnava Vaisya
  valedictorian valentine valet valetudinarian valuator valuer vamper Vanbrugh vandal Vandal
  Vanderbilt Vandyke vanisher vanquisher Vanzetti vaquero vaquita varan Varese Vargas varlet varment
  varmint varnisher Varro Vasarely Vasari vassal vaticinator vaudevillian Vaughan vaulter vaunter
  Vaux Veblen vedalia Vedist veery vegan vegetarian Velazquez velociraptor vendee vender vendor
  venerator Venetian Venezuelan Venn Ventner ventriloquist venturer Venturi verbaliser verbalizer
  Verdi verdin verger Vergil verifier Verlaine Vermeer vermin Vermonter Verne Verner Vernier
  Veronese Verrazano Verrazzano Versace versifier vertebrate vervet Verwoerd Vesalius Vesey
  Vespasian vespertilionid vespid Vespucci vestal Vestris vestryman vestrywoman vet vetchworm
  veteran veterinarian veterinary vexer vibist vibraphonist vicar vicegerent vicereine viceroy
  victim victimiser victimizer victor Victorian victualer victualler Vidal vigilante Viking vilifier
  Villa villager villainess Villard villein Villon vindicator vinegarroon Vinogradoff Vinson
  vintager vintner violator violinist violist violoncellist VIP viper virago Virchow vireo Virgil
  virgin Virginian virologist virtuoso Visayan viscacha Visconti viscount viscountess Visigoth
  visionary visitant visitor visualiser visualizer vitaliser vitalist vitalizer viticulturist Vitus
  Vivaldi viverrine vivisectionist vixen Vizcaino vizier vizsla Vlaminck vocalist vociferator voicer
  vole Voltaire volunteer Volunteer voluptuary vomiter Vonnegut votary voter vouchee vower voyager
  voyeur Voznesenski Vuillard vulcaniser vulcanizer vulgarian vulgariser vulgarizer vulture Wac
  wacko waddler Wade wader waffler wagerer waggoner waggonwright Wagnerian wagoner wagonwright
  wagtail Wahabi Wahhabi Wahunsonacock waif wailer wainwright Waite waiter waitress Wajda waker
  Waldheim Walesa Walker walkingstick wallaby Wallace wallah Wallenstein Waller wallpaperer wally
  Walpole walrus Walter Walton waltzer Wampanoag Wanamaker wangler wanker wannabe wannabee wanter
  wanton wapiti warbler Warburg Ward warden warder wardress warehouseman warehouser Warhol warlord
  warmonger warner Warner warragal warranter warrantor Warren warrener warrigal warrior warthog
  Warwick washerman washerwoman Washingtonian washwoman wasp wassailer waster wastrel watchdog
  watcher watchmaker watchman waterbird waterbuck watercolorist watercolourist waterdog waterer
  waterfowl waterman Waters Watson Watt Watteau Watts Watusi Watutsi Waugh Wave Wavell waverer
  waxwing wayfarer Wayne weakling wearer weasel weatherman weaver weaverbird Webb Weber webmaster
  Webster webworm weeper weevil Wegener weigher weightlifter Weil Weill Weimaraner Weinberg weirdie
  weirdo weirdy weisenheimer Weismann Weizmann weka welcher welcomer Weld welder Welles Wells
  welsher Welshman Welty wench wencher Werfel Wernicke Wesley Wesleyan westerner Westinghouse Weston
  wetback wether wetnurse whacko whale whalesucker Wharton wheatear Wheatley Wheatstone wheatworm
  wheedler wheeler Wheeler wheelwright whelp whidah whiffer Whig whinchat whiner whipper
  whippersnapper whippet whippoorwill whipsnake whiptail Whirlaway whisperer whistleblower whistler
  Whistler White whiteface whitefly Whitehead whitetail whitethroat whitey Whitman Whittier Whittle
  whittler whizz wholesaler whooper whore whoremaster whoremonger whoreson whydah Wiccan Wickliffe
  Wiclif widgeon widow widower widowman Wiener Wiesel Wiesenthal wife wigeon wiggler wight wigmaker
  Wigner wildcatter Wilde wildebeest Wilder Wilkes Wilkins Wilkinson Willard Willebrand willet
  Williams Willis Wilmut Wilson wimp Winckelmann Windaus windbag windtalker winemaker Winfred winger
  wingman winner wino Winslow wirehair wireman wirer wiretapper wireworm Wisconsinite Wise wiseacre
  wisenheimer wisent Wister withdrawer Witherspoon withholder withstander witnesser Wittgenstein
  wittol wiz wizard Wobbly Wodehouse wog wolf Wolf Wolfe Wolff wolffish wolfhound Wollaston
  Wollstonecraft wolverine Wolverine woman womaniser womanizer womankind wombat wonderer wonk Wood
  woodborer Woodbury woodcarver woodchuck woodcock woodcreeper woodcutter woodhewer Woodhull
  woodlouse woodman woodpecker woodsman Woodward woodworker woodworm wooer Woolf woolgatherer
  Woollcott Woolley woolsorter Woolworth wop wordmonger wordsmith Wordsworth workaholic worker
  workfellow workingman workman workmate worldling worrier worrywart worshiper worshipper Worth
  worthy Wouk wounded wrangler wrasse wreckfish wren Wren wrester wrestler wretch wriggler wright
  Wright writer wrongdoer wrymouth Wulfila Wurlitzer wuss Wyat Wyatt Wycherley Wyclif Wycliffe Wyeth
  Wykeham Wykehamist Wyler Wylie Wynette Wynfrith Wyomingite Wyszynski Xavier Xenophanes Xenophon
  xylophonist yachtsman yachtswoman yahoo Yamamoto Yamani Yank Yankee yanker yardbird yardie yardman
  yardmaster Yastrzemski yawner yearling yearner Yeats yeller yellowbird yellowfin yellowhammer
  yellowlegs yellowtail yellowthroat Yemeni yenta yeoman Yerkes Yersin Yevtushenko yid yielder yob
  yobbo yobo yodeller yogi Yogi yokel young Young youngster younker Yugoslav Yugoslavian Yukawa
  yuppie Zaharias Zairean Zairese Zambian Zangwill Zanuck zany Zapata Zarathustra Zealander zealot
  Zealot zebra zebu Zeeman Zeno Zeppelin Zeppo Zhukov Ziegfeld Ziegler Zimbabwean Zimbalist
  Zinjanthropus Zinnemann Zinsser Zinzendorf Zionist Zola zoologist zoophyte zooplankton zoril
  Zoroaster Zoroastrian Zsigmondy Zukerman Zuni Zweig Zwingli Zworykin) (N ($NOTE IS animate) ($COST
  10)))
((attache cocotte faggot fagot gasbag Gladstone greybeard overnighter planter poacher shaker
  sprayer weekender) (N ($NOTE IS animate) ($NOTE IS container) ($COST 10)))
((caster pitcher tumbler) (N ($NOTE IS animate) ($NOTE IS container) ($NOTE IS thing) ($COST 10)))
((Baldwin batter bird bluefish brat buffalo Chateaubriand cooky crab criollo dodger doughboy dove
  emperor fish fodder fowl fruitcake goose hare hen hotdog macaroni nan nonpareil pheasant poilu
  poultry Reuben scrag seasoner shrimp snail striper taco tart turkey) (N ($NOTE IS animate) ($NOTE
  IS food) ($COST 10)))
((sage) (N ($NOTE IS animate) ($NOTE IS food) ($NOTE IS plant) ($COST 10)))
((beef Catawba cream mace oyster roaster salmon snapper souse torpedo) (N ($NOTE IS animate)
  ($NOTE IS food) ($NOTE IS thing) ($COST 10)))
((acquirer affiliate armorer armourer bodyguard commando dealer distributor Fed giant maker Maquis
  MP picket PO Protestant raider Rastafarian shipbuilder shipper subsidiary Sunni territorial
  underperformer underwriter yeomanry) (N ($NOTE IS animate) ($NOTE IS institution) ($COST 10)))
((crammer powerhouse spearhead) (N ($NOTE IS animate) ($NOTE IS institution) ($NOTE IS thing)
  ($COST 10)))
((Burton grasshopper Guinness) (N ($NOTE IS animate) ($NOTE IS liquid alcoholic food) ($COST 10)))
((cobbler) (N ($NOTE IS animate) ($NOTE IS liquid alcoholic food) ($NOTE IS food) ($COST 10)))
((Irish) (N ($NOTE IS animate) ($NOTE IS liquid alcoholic food) ($NOTE IS thing) ($COST 10)))
((smoothie) (N ($NOTE IS animate) ($NOTE IS liquid food) ($COST 10)))
((pop) (N ($NOTE IS animate) ($NOTE IS liquid food) ($NOTE IS thing) ($COST 10)))
((snot) (N ($NOTE IS animate) ($NOTE IS liquid) ($COST 10)))
((adder bagger calculator client cultivator decoder digger excavator guest harvester Jacquard
  miller planner printer reaper riveter rivetter shaper sorter stamper stepper subtracter tacker
  thruster trainer) (N ($NOTE IS animate) ($NOTE IS machine) ($COST 10)))
((server slicer trimmer) (N ($NOTE IS animate) ($NOTE IS machine) ($NOTE IS thing) ($COST 10)))
((clam) (N ($NOTE IS animate) ($NOTE IS money) ($NOTE IS food) ($COST 10)))
((elder) (N ($NOTE IS animate) ($NOTE IS plant) ($COST 10)))
((Abdias abductor Abkhas Abkhasian Abkhaz Abkhazian Abnaki abomination accumulator Achaean
  Achomawi Adam Adams adapter Aeolian Afghan Aggeus airhead Albanian Aleut Algonkian Algonkin
  Algonquian Algonquin alien alleviator Altaic alto Amati American Amos anathema Annamese antagonist
  antecedent antique Apache apotheosis Appleton applier Aquarius Aragon Arapaho Arapahoe Arawak
  Arawakan Archer Aricara Aries Arikara Aristarchus Arius Armenian Arthur articulator ascender
  Assamese asshole Assyrian Atakapa Athabaskan Athapascan Athapaskan Atsugewi Attacapan attendant
  attracter attractor Australian Austronesian automaton avatar Azerbaijani Babylonian bacchanal Bach
  backscratcher backstop Badaga Balance balancer Bantu bard baritone barnburner baronetage Baruch
  Basque basso bastard baster bat beater Beaumont bee Beethoven beetle beneficiary Bengali Berber
  Berkeley Biloxi Bismarck Blackfoot blind blocker blond blonde Bodoni bombshell Bond boob booster
  bore Bougainville Bourbon bowler brahman brahmin Brahms Brahui bravo breaker Breton broadcaster
  Brown browser Bryan buckskin bucolic buff bug Bulgarian bull Bull Burmese butterfly Byelorussian
  Caddo Cahita Cakchiquel calf Canaanite canary Cancer Capra Capricorn capsid cardinal Carelian
  Carib casualty Catalan catcher Caucasian Cayuga Cebuan celebrity chachka changer chap charger
  chaser chatelaine Chechen checker chela Cheremis Cheremiss cherub Chichewa chichi Chickasaw
  Chimariko Chinaman chink Chinook Chipewyan Chippewa chit Choctaw choker Chukchi chum Churchill
  Chuvash Cinderella Circassian clapper classifier Clinton clone coaster Cochimi Cocopa Cocopah cog
  cognate collector coloratura Comanche comforter commonality compiler conductor consort Constantine
  contralto controller conveyer conveyor Copernicus Cordoba Cordova Costanoan cottar cotter counsel
  countertenor coxcomb Crab crackerjack Crane crank Cree creep cricket crimper crook crow Crow cunt
  cuss cyberpunk Czech dada Dakota Daniel Darwin dead deadeye Decatur decoy demigod denizen
  descender developer Dhegiha Diana dick Diegueno dike distributer divider doctor doormat Dorian
  dowser Draco Dravidian drone dud dummy dun Dutch dwarf dyke Dylan edger editor Edo effector
  Egyptian ejector Elamite elephant embodiment energiser energizer engineer ensign envoy eristic
  escort Eskimo Esquimau Esselen Esther Eugene Evenki Ewe Ewenki ex executive exile expectorator
  exponent extra eyeful Ezechiel Ezekiel Ezra fag familiar Farsi fastener Father favourite felon
  fiend figurehead Fijian filibuster filicide Filipino finder finisher Fish fixer flack flak flasher
  flatfoot fleer flier flirt florist fly folk forerunner forward fossil fox fratricide Frisian frog
  fuckup Fula Fulani fullback fumigator fundraiser Gadaba gainer Galilean Garland Gaul gazetteer
  Gemini general generation genius Georgian German ghoul gillie goalie goalkeeper goaltender Goat
  gob goffer goldbrick Gorki Gorky governor graduate granny grappler grind growler Guarani guard
  Guarnerius guide Guinea Gujarati Gujerati gumshoe guy Gypsy Habakkuk Haggai Haida Hakka halfback
  hammerhead Handel hanger Hannibal Hastings Hausa Haussa Havasupai hawk Haydn Hays heartbreaker
  heavy Hebrews hellhound herald Herero hero Hero Herr Hershey Hidatsa Hindustani hire Hitchiti
  Hittite Hmong Hoka holdout holdover hood hookworm Hoover Hopi Hosea host Houghton houri Hualapai
  Hualpai Hubbard Hull hummer Hungarian hunk Hunkpapa hunter Huntington Hupa immortal improver Inca
  incarnation incendiary Indian individual Indonesian infanticide inferior ingenue Ingrian Inka Io
  Ionian Iowa Ioway Iranian ironmonger Iroquois irregular Isaiah Italian Japanese Javanese Jeremiah
  jerk jimdandy jimhickey jinx Job jock jockey Joel John joker Jonah Jones Joshua Judah Jude Judith
  juicer jumper justiciary kachina Kalka Kamia Kanarese Kansa Karakalpak Karelian Karok Kashmiri
  Kassite Kazak Kazakh Kazan Kechua Kekchi Kennedy Khalka Khalkha khan Khanty Khirghiz Kickapoo kid
  Kiliwa Kiliwi killer kin kingpin Kiowa Kirghiz Kirgiz kisser knave kneeler knight knocker knockout
  Koasati Komi Korean Kota Kotar Kui Kusan kvetch Kwakiutl labor labour Lafayette lame Lao Lapp lark
  Latino Latvian laugher leader Lear Leo Libra lifesaver Lincoln linebacker Lion lister Lithuanian
  Livonian lookout lounger Luba Luke lumberjack Macedonian Madison Magyar Mahican maiden Maidu
  mainstay major Malachi Malachias Malay Malaysian Malecite Maltese Malto Mam mamma manakin Manchu
  Mandaean mandatory Mandean manikin mannequin mannikin Mansfield Mansi mantrap marabou Maraco mare
  Mari Maricopa Mark Marlowe maroon Marquette marquise masher matricide Matthew Mattole Mauser Maya
  Mayan McKinley MD member Menominee Menomini Merovingian mezzo Miami Miao Micah Micheas Micmac mime
  miss Miwok modern Mohave Mohawk Mohican Mojave Molotov moneymaker Mongolian monitor Monroe
  Montgomery Mordva Mordvin Mordvinian mother mount mouse Mozart mufti mule mummy Muskhogean
  Muskogean Muskogee mute Nahuatl Nahum Nanticoke Napoleon narcoleptic nationality native natural
  Navaho Navajo neighbor neighbour Nepali Nestor netkeeper Newfoundland Nganasan nipper nobility
  Nootka Norse Norwegian nun Obadiah obstructer obstructor Occidental offspring Ofo Ogalala Ogden
  Oglala ogre Ojibwa Ojibway Olympian Omaha Oneida Onondaga oracle ordinary organiser organizer
  Oriya orphan Oscan Ostyak Otis Oto Otoe Ottoman ouster outfitter outlier pacifier pageboy Pahlavi
  painter Paiute palatine Pamlico Panjabi Pantaloon Papuan parent parer parricide Parthian partisan
  partizan Pascal Pashtun paster Paterson Pathan patient patricide Patwin Pawnee PCP peacekeeper
  peeler peeper Penn people percher peri Persian person personification pet Philemon Phoenician
  Phrygian pilot Pima pinhead pisser Pitot pivot placeholder Plautus plotter plunger polemic
  Polynesian Pomo Pompey Ponca Ponka pony population poser Potawatomi pouf Powhatan predecessor
  preserver President prick primitive pro prodigy producer prompter protagonist proxy pruner Ptolemy
  public Pueblo puke puncher Punjabi punk pupil pusher pushover putter putz python quack quad
  qualifier Quapaw quarry quarterback Quechua Quiche Racine rake Raleigh Ram Rand Raphael rapper
  rebutter recipient reckoner referral reformer regicide reincarnation relative rep repeater
  revenant Rhodes rider rigger ringer rip riser Ritz rocker Roma Romanian Romanoff Romanov Romany
  romper rounder ruler rummy Russian Ruth Ryukyuan Saame Saami Sagittarius Sahaptin sailor
  salamander Same Sami Samoyed Santee Sardinian satyr Savara Saxe scab Scandinavian scanner schlep
  Scorpio Scorpion scratcher screamer screw screwball scribe scrubber scum Scythian seeder seeker
  selector Selkup Seminole sender Seneca serpent servant Seth Shahaptian Shasta shaver Shawnee
  Sherman shifter shlep shocker Shona shoofly shortstop Shoshone Sindhi Singhalese Sinhalese Siouan
  siren Skagit sketcher skimmer skunk slammer slasher slider slouch Slovak Slovene smasher smiler
  snake snipe snoot snorter Somali Sophonias soprano Sorbian Sotho soubrette spanker speaker
  spectator speller sphinx spider spiller spindlelegs spindleshanks spinner spitter splicer Spode
  spoiler spook spouter squawker squirrel squirt Stanford starlet stemmer stentor stiff stinker
  stirrer stoker straight Stravinsky strawman stringer striptease Stuart stud stuffer stunner
  subordinate successor sucker suckling sundowner superman superordinate supervisor suppresser
  suppressor Svengali swagger Swazi sweeper sylph synthesiser synthesizer tackle Tadzhik Tagalog
  tagger Tahitian Tai tailback Taiwanese Tajik Takelma Tamil Tao Taos Tarzan Tatar Taurus tchotchke
  teacher teamster tease teaser Telugu tester Thai Thracian throwaway tilter timekeeper Titus
  Tlingit toaster tobacconist Toda Todd Tongan topper tormenter tormentor toughie tracer transient
  translator transmitter trencher tribune trickster tripper tsatske tshatshke Tsimshian Tswana
  Tuareg tucker Tulu tuner Tungus Tungusic Tupi Turcoman Turki Turkmen Turkoman turncock turner
  Tuscan Tuscarora Tutelo twat twin twit Tyler Udmurt Uighur Uigur underworld upstart urochord Usbeg
  Usbek Ute uxoricide Uygur Uzbak Uzbeg Uzbek vamp Vancouver Vega venter Veps Vepse Vepsian
  Vietnamese viewer villain Virgin Virgo Vogul voluntary Votyak voucher wag Wagner Wain Wakashan
  Walapai walker Walloon walloper wanderer ward warrantee washer Wassermann waver Wedgwood weeder
  Wellington Welsh whirler Whitney whiz Wichita winder wingback winker Winnebago Wintun wiper witch
  witness Worcester worm Xhosa Yahi Yakut yakuza Yana Yavapai Yeniseian Yoruba youth Yucatec
  Yucateco Yuma Zacharias Zapotec Zapotecan Zechariah Zephaniah zombie Zulu) (N ($NOTE IS animate)
  ($NOTE IS thing) ($COST 10)))
((mailer muller voider) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS container) ($COST 10)))
((duck rabbit) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS food) ($COST 10)))
((horse) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS institution) ($COST 10)))
((comber predictor router) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS machine) ($COST 10)))
((eagle) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS money) ($COST 10)))
((locust) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS plant) ($COST 10)))
((smoker trailer) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS vehicle container) ($COST 10)))
((oiler) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS vehicle) ($COST 10)))
((Don Victoria) (N ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS waters) ($COST 10)))
((camper coach loaner nonsmoker skidder stroller tipper tourer wrecker) (N ($NOTE IS animate)
  ($NOTE IS vehicle container) ($COST 10)))
((diner scrambler) (N ($NOTE IS animate) ($NOTE IS vehicle container) ($NOTE IS thing) ($COST
  10)))
((carrier) (N ($NOTE IS animate) ($NOTE IS vehicle container) ($NOTE IS vehicle) ($COST 10)))
((corsair cutter dandy deadhead derelict dragger fighter hulk Minuteman pirate privateer rattler
  sharpie sharpshooter sidewinder trawler whaler) (N ($NOTE IS animate) ($NOTE IS vehicle) ($COST
  10)))
((affluent Canadian Champlain Cumberland feeder Green Mackenzie Murray Nasser Penobscot Republican
  Rhine Twin Volta) (N ($NOTE IS animate) ($NOTE IS waters) ($COST 10)))
((Erie Osage Ottawa) (N ($NOTE IS animate) ($NOTE IS waters) ($NOTE IS thing) ($COST 10)))
((airbrush airmailer alembic amphora ampoule ampul ampule aquarium Ark ashbin ashcan ashtray
  atomiser atomizer audiocassette autoclave backpack bale bandbox baptistery baptistry bathtub
  beaker beanbag bedpan bellarmine bidet billfold birdbath boiler bota breadbox briefcase caddy
  caldron cannikin cannister carafe carboy cardcase carpetbag carryall cashbox casket cassette
  catchall cauldron censer cesspit cesspool chalice chamberpot cheeseboard churn coalbin coalhole
  coffeepot coffin container corncrib creamer creel crewet crucible cruet cruse cupel cuspidor cylix
  decanter deedbox demijohn digester dishpan dixie Dumpster dustbin empty etui ewer eyebath feedbag
  flagon flowerpot footbath footlocker gamebag goblet gripsack gunnysack handbag handbasin
  handbasket hatbox haversack hipflask hod holdall icetray inhaler inkpot inkstand inkwell jamjar
  jampot jeroboam jorum kitbag knapsack kylix ladle lavabo litterbin lockbox locket longbeard lota
  luggage magnum mailbag manger Marineland matchbox mazer moneybag nebuchadnezzar nebuliser
  nebulizer nosebag notecase oilcan ossuary ostensorium packsack paintbox pannikin percolator phial
  pix playbox porringer postbag pottle punnet pyx reliquary rucksack rummer sachet saddlebag
  saltcellar saltshaker salver samovar sandbag Sangraal sarcophagus satchel sauceboat saucepot
  schoolbag scyphus seabag seidel sheaf shook sickbag sixpack skep snifter snuffbox soupspoon
  spittoon sporran steeper stein steriliser sterilizer stockpot stoup strongbox suitcase tankard
  teakettle teapot thermos thurible tidy toby toolbox tote tray tun tureen urceole urn valise vase
  vat vial videocassette vitrine wallet washtub wastebasket wastebin waterskin wineglass wineskin
  workbag workbasket workbox) (N ($NOTE IS container) ($COST 10)))
((Dewar dipper dispenser drawer) (N ($NOTE IS container) ($NOTE IS animate) ($COST 10)))
((hopper) (N ($NOTE IS container) ($NOTE IS animate) ($NOTE IS machine) ($COST 10)))
((baggage) (N ($NOTE IS container) ($NOTE IS animate) ($NOTE IS thing) ($COST 10)))
((dish) (N ($NOTE IS container) ($NOTE IS food) ($NOTE IS thing) ($COST 10)))
((purse) (N ($NOTE IS container) ($NOTE IS money) ($COST 10)))
((argyle argyll aspersorium bag basin basket bier bin bottle bowl box bucket bumper bunk canteen
  capsule castor crate cup duffel duffle envelope eyecup flask fob jar jigger jug kettle kit laver
  mailbox pail paintball pannier parcel portfolio pot pouch receptacle reticule sack safe sandbox
  scuttle soapbox spoon sump tub) (N ($NOTE IS container) ($NOTE IS thing) ($COST 10)))
((pocket) (N ($NOTE IS container) ($NOTE IS thing) ($NOTE IS money) ($COST 10)))
((gourd) (N ($NOTE IS container) ($NOTE IS thing) ($NOTE IS plant) ($COST 10)))
((compact) (N ($NOTE IS container) ($NOTE IS thing) ($NOTE IS vehicle container) ($COST 10)))
((schooner) (N ($NOTE IS container) ($NOTE IS vehicle) ($COST 10)))
((alcapton alkapton cyanamid hydroxybenzene lansoprazole malonylurea oxyacid oxybenzene PABA
  Prevacid) (N ($NOTE IS corrosive) ($COST 10)))
((acetum) (N ($NOTE IS corrosive) ($NOTE IS liquid food) ($COST 10)))
((acid cyanamide rust vitriol) (N ($NOTE IS corrosive) ($NOTE IS thing) ($COST 10)))
((pantothen) (N ($NOTE IS food corrosive) ($COST 10)))
((ackee adermin adobo afters aguacate ail aioli aitchbone aliment allemande ananas aneurin aniseed
  anjou annon antipasto appetiser appetizer ashcake aspartame aspic atole axerophthol baba babka
  bacon bagel baguet baguette baklava bannock bap barmbrack bartlett battercake bearnaise bechamel
  beefburger beefsteak beigel beignet benniseed Bercy bialy bialystoker bigos biltong bioflavinoid
  biotin birdseed biriani biryani biscuit bismark bitok blanc blancmange bleu blini blintz blintze
  bliny bloater BLT boeuf bologna bonbon bordelaise bosc bouchee bouillabaisse bourguignon
  brandyball brandysnap bratwurst breadstick breadstuff breakfast bream bridecake Brie brioche
  brisket brittle brunch bulghur bulgur bun burger burgoo burrito butterbean buttercrunch
  butterscotch butty cachou calamari calamary calciferol Camembert canape candy candyfloss
  cannelloni cappelletti carbonara cardamum casaba cassareep catsup caviar caviare cetchup challah
  chapati chapatti charlotte cheddar cheeseburger cherimolla chevre chile chili chilli chilly
  chipolata chipotle chips chitlings chitlins chitterlings choc cholecalciferol choline chopsteak
  chorizo chou chowchow chutney chyme citrin clabber clambake cling clingstone cobalamin coffeecake
  Colbert coleslaw collards comestible comfit commissariat compote condiment confect confit
  confiture congo congou conserves cookout copra cornbread cornmeal cornpone Cortland couscous
  couverture crabmeat crayfish crisp croissant crookneck croquette crouton crudites cruller crumpet
  cuke cupcake curd curry custard cyanocobalamin dainty damson danish Darjeeling dehydroretinol
  dejeuner Delicious demiglace dessert dietary dolmas donut dowdy duff dumpling dumplings eatage
  eclair Edam edda edible eggfruit eggs Emmental Emmentaler Emmenthal Emmenthaler Empire enchilada
  ensilage entrecote entremets ergocalciferol escargot escarole Espagnole falafel farfalle farina
  fastnacht fatback fedelline feed felafel fettuccine fettuccini finnan finocchio fishpaste flan
  flapcake flapjack flatbread flatbrod flavorer flavoring flavourer flavouring flitch flour folacin
  folate fondant fondu fondue forcemeat Fordhooks forequarter foreshank frangipane frank frankfurter
  freestone fricandeau fricassee friedcake frier fries frittata fritter frumenty fryer fudge fugu
  galantine gammon gateau genipap genoise ghee gherkin giblet giblets gigot gingerbread gingerroot
  gingersnap gnocchi gobbet goody gorgonzola Gouda goulash graham granola greengage greens
  griddlecake grissino grist grits groats gruel Gruyere guacamole guanabana gulyas gumdrop haggis
  halal hallah hamburger hardbake haslet hay headcheese hepatoflavin hindquarter hindshank hoagie
  hoagy hoecake hollandaise hominy hommos honeydew horseflesh horsemeat Host hotcake hotpot hoummos
  huitre hummus humous hushpuppy hyson icecream ingesta inositol jak jambalaya jambon jello
  jellyroll jerky jimmies johnnycake Jonathan jumbal juneberry kabob kasha kebab kedgeree ketchup
  kickshaw kipper kishke knackwurst knish knockwurst kosher lactoflavin ladyfinger lambchop
  langoustine lansa lansat lanseh lanset lasagna lasagne latke leechee leftovers lekvar lichi
  Liederkranz Limburger limpa linguica linguine linguini litchee liverwurst loaf loblolly lobscouse
  lobscuse lollipop lox lunch luncheon lutefisk lutfisk lychee macaroon macedoine Macoun manicotti
  marchpane margarine marge marinade marinara marmalade marshmallow marzipan mascarpone matelote
  matzah matzo matzoh mayo mayonnaise McIntosh meatball meatloaf menadione micronutrient mince
  mincemeat miso mostaccioli moussaka mouton mozzarella MSG Muenster muesli muffin mulligan
  multivitamin murphy mutton naan nacho Nantua naphthoquinone napoleon Nesselrode niacin nosh nougat
  nutriment oatcake oatmeal offal oleo oleomargarine omelet omelette oolong oreo organs orzo
  ovalbumin ovoflavin Pablum paella pancake pandowdy panfish panocha panoche parfait Parmesan pasta
  pastil pastille pastrami pastry patty pavlova Pearmain pekoe pemican pemmican penne penoche
  penuche peppercorn pepperoni perishable pesto petfood pfannkuchen phyllo phylloquinone
  phytonadione piccalilli pie pieplant pigswill pigwash pilaf pilaff pilau pilaw pinole Pippin
  pirogi piroshki pirozhki pita pizza poi Poivrade polenta polony pone popover popsicle porc
  porcupines porkchop porkholt porridge porterhouse potherb potluck potpie poulet poulette praline
  premix preserves pretzel Prima produce profiterole prosciutto provender provisions prune pud
  pudding pumpernickel puree purloo pyridoxal pyridoxamine pyridoxine quantong quesadilla quiche
  radicchio ragout raisin raita rarebit ratatouille ravigote ravigotte ravioli refection repast
  retinol ribier riboflavin ricotta rigatoni rijstafel rijstaffel rijsttaffel risotto rissole
  rollmops romaine Roquefort roughage roux rugelach ruggelach rugulah rusk sabayon saccharin salad
  salami salmi salsa saltine samosa sandwich sapota sapsago sashimi saskatoon sauce sauerbraten
  sauerkraut saute savarin saveloy savoury savoy scallopine scallopini scampi scampo schnecken
  schnitzel scone scouse scrapple scup scuppernong seafood seckel Seder seedcake semolina shadberry
  sherbert sherbet shortbread shortcake silage simnel sirloin skilly slaw slumgullion Smitane snack
  soochong sorb sorbet Soubise souchong souffle sourball souvlaki souvlakia sowbelly soymilk
  spaghetti spaghettini Spam sparerib spareribs spatchcock spoilable sprinkles starches Stayman
  steak Stilton stockfish stodge stover strudel succade succotash sugarloaf sugarplum sukiyaki
  sultana sunchoke sundae sushi sweetbread sweetbreads sweetmeat swill tabasco tabbouleh tabooli
  taffy tagliatelle tahini tamale tapenade tapioca tartlet tater teacake teatime tempura teriyaki
  terrine Tetrazzini thiamin thiamine tidbit tiffin timbale tiramisu titbit tocopherol toffee toffy
  tofu tomalley torte tortellini tortilla tostada tournedos tourtiere troche tunaburger Twinkie ugli
  veal veau veg vegetarianism veggie veloute Velveeta venison vermicelli viand viands victual
  victuals vinaigrette viosterol vitamin vitellus volaille waffle weenie western wheatflake
  whitefish whiting wiener wienerwurst wildfowl Winesap Worcestershire yoghourt yoghurt yogurt yolk
  zabaglione zep ziti zwieback) (N ($NOTE IS food) ($COST 10)))
((albacore alewife anchovy blowfish bluefin bluepoint bonito brisling buffalofish butter
  butterfish capon carp catfish cherrystone chicken chow cisco cockle codfish coho cohoe cracker
  crappie crawdad crawfish croaker cusk dolphinfish duckling ecrevisse eel elver flatfish flounder
  grouper grouse grub haddock hake halibut herring honey kingfish langouste limpet lingcod
  littleneck lobster mackerel mahimahi monkfish mudcat mullet muskellunge mussel octopus partridge
  pickerel pilchard plaice pollack pollock pompano porgy prawn puffer pufferfish pullet quahaug
  quahog quail redfish rockfish rosefish sailfish schrod scrod shad shellfish smelt sockeye sparling
  sprat squid sunfish swordfish toast trout tunny turbot weakfish whelk whitebait winkle) (N ($NOTE
  IS food) ($NOTE IS animate) ($COST 10)))
((cookie sardine) (N ($NOTE IS food) ($NOTE IS animate) ($NOTE IS thing) ($COST 10)))
((casserole coquille kibble ramekin ramequin) (N ($NOTE IS food) ($NOTE IS container) ($COST 10)))
((julienne pottage wonton) (N ($NOTE IS food) ($NOTE IS liquid food) ($COST 10)))
((gravy) (N ($NOTE IS food) ($NOTE IS liquid food) ($NOTE IS thing) ($COST 10)))
((milt) (N ($NOTE IS food) ($NOTE IS liquid) ($COST 10)))
((bread dough pork ration) (N ($NOTE IS food) ($NOTE IS money) ($COST 10)))
((cabbage) (N ($NOTE IS food) ($NOTE IS money) ($NOTE IS plant) ($COST 10)))
((sustenance) (N ($NOTE IS food) ($NOTE IS money) ($NOTE IS thing) ($COST 10)))
((apple avocado barley blackberry cheese citron citrus currant eggplant hardtack melon pear potato
  rhubarb rice rutabaga tomato vegetable) (N ($NOTE IS food) ($NOTE IS plant) ($COST 10)))
((grape radish strawberry) (N ($NOTE IS food) ($NOTE IS plant) ($NOTE IS thing) ($COST 10)))
((agar alimentation applesauce banger barbecue barbeque berry caramel cheesecake chine chuck
  collation coloring colouring concoction confection confectionery congee crape cud delicatessen
  diet dinner dragee dressing entree escallop filet fillet fixings flageolet flummery food forage
  gum gyro ham hash intermixture jam jawbreaker jelly jook junket larder loin lozenge meal meat mix
  mousse noodle nourishment nutrient pabulum pasty pate pickle refreshment roast roe roulade scollop
  seasoning shank sinker slop slops spud squab streusel stuffing supper sweet sweetener sweetening
  takeaway takeout treat trifle tripe tuck windfall) (N ($NOTE IS food) ($NOTE IS thing) ($COST
  10)))
((grinder) (N ($NOTE IS food) ($NOTE IS thing) ($NOTE IS machine) ($COST 10)))
((sugar) (N ($NOTE IS food) ($NOTE IS thing) ($NOTE IS money) ($COST 10)))
((bean coconut lemon lentil orange pea) (N ($NOTE IS food) ($NOTE IS thing) ($NOTE IS plant)
  ($COST 10)))
((steamer) (N ($NOTE IS food) ($NOTE IS thing) ($NOTE IS vehicle) ($COST 10)))
((sausage sub) (N ($NOTE IS food) ($NOTE IS vehicle) ($COST 10)))
((AARP Abecedarian academy ACC ACLANT adhocracy AEC AFISR AFL AFRL AFSPC Agriculture AHPCRC
  aircrew airforce Albigenses alinement allies Allies amphictyony ANG ARDA argosy Army ARNG ASEAN
  ATF authorities automaker Axis Baptists Beatles Benelux BJA BJS bloc BMDO Bollywood bookclub BoP
  bottler brethren brigade Bundesbank carmaker cartel Carthage Cathari Cathars cavalry CCRC CDC
  Chasidim Chassidim CIA CID CIM CIO CIS coastguard collective combo Commerce committee consortium
  constabulary Contras cooperative copartnership corp CSE CSIS CTC DARPA DCCP DEA dealership Defense
  DIA Dippers directorate Dixiecrats DoC DoD DOEI DoI DoJ DoJC DoL Dominion DoS DoT DRMS DTIC
  Dunkers EC ECOSOC Education EEC Eelam el elevated Energy enosis EPA escadrille EU Europol EXEC FAA
  FAO FBI FCC FCS FDA FDIC fedayeen FEMA FHA FHLMC filmdom FinCEN firm FLETC FNMA FPS frat
  Freemasonry friendly FRS FSB FTC funicular FWS gamelan GAO GATT gendarmerie gendarmery Gestapo
  gild Gironde GOP GPO Greenpeace GSA guild Guomindang Gymnasium Haganah Haredi Hasidim Hassidim
  hawala Hebraism hedgefund hegemon HHS highschool hostile household HUD hypercoaster IAEA IBRD ICAO
  ICC ICU IDA IDF IFC IIS ILO IMF IMO indie infantry INR INS institute insurer Interior Interpol IR
  IRS ISI ISKCON ISN issuer IWW Justice JV Karaites Kashag KGB Khalsa kibbutz kindergarten KKK Klan
  klavern koinonia Kokka kolkhoz Kuomintang LABLINK Labor Labour legion Luftwaffe lycee madrasa
  madrasah majors manpower mariachi Marines Marshals Masonry MCIA MDI men menage Methodists metro
  military minors monorail Mormons Mossad Mounties MSB mujahadeen mujahadein mujahadin mujahedeen
  mujahedin mujahideen mujahidin multiversity Mutawa NAC NARA NASA NATO Navy NAWCWPNS NCDC NGA NGB
  NGO NICU NIH NIJ NIST NLRB NOAA NPC NRA NRC NRL NRO NSA NSC NSF NSW NSWC NT NTIS NUWC OAS OIG OIS
  OMB ONI OPCW OPEC Opposition OSHA PAC panchayat panchayet papacy paramilitary paratroops personnel
  pesantran pesantren pharma philharmonic PHS playschool police politburo polytechnic pontificate
  Porte posse praesidium preschool presidium punchayet Quakers quango RCMP rearguard regiment REIT
  reserves ROTC SA Sabaoth Sanhedrin SAS sayeret SBA Schutzstaffel Scientology screenland
  secretariat secretariate seminary Shakers Shia Shiah Shua SIRC soldiery sorority soviet Soviets
  squad squadron SS SSA SSS State stratocracy strings Sturmabteilung subcommittee superpower
  suzerain SVR Tammany TC tech telco trainband Transportation troop troops troupe TSA turnverein UN
  underground UNESCO UNICEF USACIL USAF USCB USDA USMC USN USPS USSS UTN Vaudois VFW vicariate
  vicarship WAC Waldenses WMO workforce WTO yeshiva yeshivah) (N ($NOTE IS institution) ($COST 10)))
((ally enemy fraternity manufacturer nation publisher Reich) (N ($NOTE IS institution) ($NOTE IS
  animate) ($COST 10)))
((processor) (N ($NOTE IS institution) ($NOTE IS animate) ($NOTE IS thing) ($COST 10)))
((admiralty agency alignment armour army association athenaeum atheneum bastion battalion battery
  board Brahmanism Brahminism branch brokerage Buddhism bureau business cadre Capital charity choir
  church circus CISC clinic club coalition commission company confederacy conservancy conservatory
  corporation corps corrections council country crew cult delegation denomination department
  deputation division diwan DS duette echelon ensemble entente family federation fellowship gang
  government grey Hasidism Hinayana Hindooism Hinduism Hollywood hunt industry institution
  instrumentality Jainism Judaism league lodge lyceum macumba Mahayana militia minstrelsy mission
  musketry navy newsroom obeah obi octette orchestra organization outfit partnership party patrol
  platoon quartette quintette RAF railroad railway regime Saktism school sect septette sextette
  Shaktism Shinto Shivaism Sivaism staff subway Tantrism Taoism team union utility Vaishnavism
  Vaisnavism vanguard vestry waterworks Wicca Zen Zurvanism) (N ($NOTE IS institution) ($NOTE IS
  thing) ($COST 10)))
((absinth akvavit ale amaretto Amontillado anisette aperitif applejack aquavit arak Armagnac
  arrack Beaujolais benedictine bitters bock booze bourbon brandy brew brewage bubbly bullshot
  Cabernet Calvados cassiri champagne Chartreuse Chianti Cognac collins cordial curacao curacoa
  daiquiri Drambuie Dubonnet eggnog firewater Galliano geneva glogg grappa grog highball Hollands
  homebrew hooch hootch inebriant julep Kahlua kava kavakava kirsch koumiss kumis kummel kvass
  liebfraumilch liqueur macon maconnais malmsey manhattan Manzanilla marc margarita Marsala martini
  mead Medoc metheglin Montrachet Moselle Munchener muscadel muscadelle negus nipa Octoberfest ouzo
  pastis Pernod perry Pilsener Pilsner poteen pruno pulque ratafee retsina Rhenish rickey Rioja
  rotgut sambuca Sauterne Sauternes Sazerac schnapps schnaps Scotch sherry slivovitz Soave spirits
  spritzer swizzle tequila toddy varietal vermouth vino vodka Vouvray wassail Weissbier Weizenbier
  Weizenbock whiskey whisky Yquem zinfandel) (N ($NOTE IS liquid alcoholic food) ($COST 10)))
((saki) (N ($NOTE IS liquid alcoholic food) ($NOTE IS animate) ($COST 10)))
((cocktail maraschino muscatel ratafia Tokay) (N ($NOTE IS liquid alcoholic food) ($NOTE IS food)
  ($COST 10)))
((alcohol) (N ($NOTE IS liquid alcoholic food) ($NOTE IS liquid) ($COST 10)))
((liquor) (N ($NOTE IS liquid alcoholic food) ($NOTE IS liquid) ($NOTE IS liquid food) ($COST
  10)))
((bitter bootleg generic gimlet hock intoxicant lacing Oktoberfest plonk rum sidecar sling sour
  stinger stout vintage wine) (N ($NOTE IS liquid alcoholic food) ($NOTE IS thing) ($COST 10)))
((gin) (N ($NOTE IS liquid alcoholic food) ($NOTE IS thing) ($NOTE IS machine) ($COST 10)))
((ade beverage bisque borsch borscht borsh borshch borsht bortsch bouillon broth buttermilk
  cappuccino chowder cider Coke cola colostrum consomme cuppa cupper cyder decaf espresso fizz
  foremilk gazpacho grenadine herbal hydromel java latte lemonade limeade madrilene minestrone
  molasses mulligatawny oenomel orangeade Pepsi philter philtre Postum potable potage potion scrumpy
  seltzer sirup syrup tisane vichyssoise) (N ($NOTE IS liquid food) ($COST 10)))
((demitasse marmite) (N ($NOTE IS liquid food) ($NOTE IS container) ($COST 10)))
((vinegar) (N ($NOTE IS liquid food) ($NOTE IS corrosive) ($COST 10)))
((cocoa milk) (N ($NOTE IS liquid food) ($NOTE IS food) ($COST 10)))
((tea) (N ($NOTE IS liquid food) ($NOTE IS food) ($NOTE IS plant) ($COST 10)))
((chocolate) (N ($NOTE IS liquid food) ($NOTE IS food) ($NOTE IS thing) ($COST 10)))
((coffee) (N ($NOTE IS liquid food) ($NOTE IS plant) ($NOTE IS thing) ($COST 10)))
((juice soup tonic treacle) (N ($NOTE IS liquid food) ($NOTE IS thing) ($COST 10)))
((ACTH acylglycerol ADH Adrenalin adrenaline adrenocorticotrophin adrenocorticotropin
  adrenosterone Aldactone aldosterone androgen androsterone antifreeze antiserum Aristocort
  Aristopak atar athar attar autacoid autocoid bile bloodstream butanol calcitonin catecholamine
  cholecystokinin cholesterin cholesterol chyle come Cortef corticoid corticosteroid corticosterone
  corticotrophin corticotropin cortisol cortisone crude cum cyclohexanol Decadron Deltasone derv
  dexamethasone Dexone diethylstilbestrol diethylstilboestrol diol dishwater distillate dubbin
  Durabolin ECF ejaculate endolymph epinephrin epinephrine ergosterol estradiol estriol estrogen
  estrone Estronol ethanediol ethanol freshwater FSH ganoin ganoine gasolene gasoline gastrin
  ghrelin gleet glucagon glucocorticoid glyceride glycerin glycerine glycerol glycol gonadotrophin
  gonadotropin grume HCG Hexadrol hexestrol hormone Humulin hydrocortisone Hydrocortone ICSH ink
  insulin isopropanol Kabolin karyolymph Kenalog kerosene kerosine leucorrhea leukorrhea LH
  limewater linalool liothyronine lochia luteotropin lymph magilp medroxyprogesterone megestrol
  megilp melatonin meltwater menorrhea mestranol methanol methyltestosterone Meticorten
  mineralocorticoid motilin MSH mucus nandrolone napalm neurohormone noradrenaline norepinephrine
  norethandrolone norethindrone norethynodrel norgestrel Norlutin oestradiol oestriol oestrogen
  oestrone Oradexon Orasone ottar oxytocin parathormone Pediapred perilymph petrol petroleum
  pheromone Pitocin Pitressin prednisolone prednisone Prelone progesterone progestin progestogen
  prolactin propanediol propanol prostaglandin protirelin Protropin Provera pus rainwater relaxin
  resid RH saliva saltwater sanies seawater sebum secretin semen serum slobber slush smegma
  somatotrophin somatotropin spironolactone spittle sputum sterol STH stilbestrol stilboestrol
  succus sudor supernatant synovia tallow testosterone tetraiodothyronine theelin thymosin
  thyrocalcitonin thyrotrophin thyrotropin thyroxin thyroxine TRF TRH triamcinolone triglyceride
  triiodothyronine TSH tuberculin turps vasopressin waters) (N ($NOTE IS liquid) ($COST 10)))
((whey) (N ($NOTE IS liquid) ($NOTE IS food) ($COST 10)))
((nectar) (N ($NOTE IS liquid) ($NOTE IS liquid food) ($NOTE IS food) ($COST 10)))
((lemongrass) (N ($NOTE IS liquid) ($NOTE IS plant) ($COST 10)))
((ammonia bilge blood blubber brine condensate DES endocrine extravasation gore grease lanolin
  lifeblood liquid musk oil perspiration plasma spill sweat) (N ($NOTE IS liquid) ($NOTE IS thing)
  ($COST 10)))
((elixir) (N ($NOTE IS liquid) ($NOTE IS thing) ($NOTE IS liquid food) ($COST 10)))
((water) (N ($NOTE IS liquid) ($NOTE IS waters) ($NOTE IS thing) ($COST 10)))
((Addressograph aerogenerator alternator atherodyde athodyd backhoe bandsaw bbs bubblejet calender
  chainsaw chatroom ciderpress diesel dredge dynamo enginery fretsaw gangsaw gramophone gristmill
  handloom harrow jackhammer jigsaw jukebox laptop lathe Linotype loom magneto mailsorter
  microcomputer minicomputer multiprocessor nickelodeon pavior paviour PC phonograph planer polisher
  portable quern quipu ramjet retrorocket sander scaler serger simulator slipstick smoother
  spicemill staplegun stapler supercomputer tabulator teleprinter teletypewriter telex totalisator
  totaliser totalizator totalizer treadwheel triphammer turbine turbogenerator typewriter Victrola
  website weldment windmill winepress workstation Zamboni) (N ($NOTE IS machine) ($COST 10)))
((computer starter thrasher thresher throstle workhorse) (N ($NOTE IS machine) ($NOTE IS animate)
  ($COST 10)))
((machine) (N ($NOTE IS machine) ($NOTE IS animate) ($NOTE IS institution) ($COST 10)))
((combine) (N ($NOTE IS machine) ($NOTE IS institution) ($NOTE IS thing) ($COST 10)))
((assembly automat binder haymaker machinery mainframe motor pestle sawmill) (N ($NOTE IS machine)
  ($NOTE IS thing) ($COST 10)))
((engine) (N ($NOTE IS machine) ($NOTE IS thing) ($NOTE IS vehicle container) ($COST 10)))
((amenities ante assets banknote bankroll bawbee bezant bezzant bursary byzant cashcard cheque
  chickenfeed clams coin coinsurance collateral comforts conveniences dinero divvy doubloon ducat
  EBITDA eightpence ETF Eurocurrency Eurodollar exchequer farthing finances fisc fivepence fiver
  fourpence funds gelt greenback groat grubstake guaranty halfpenny HMO hoard income intangible
  kitty livelihood lucre moolah mortgage ninepence overage overdraft paycheck peanuts pelf proceeds
  profits receipts receivables redraft reinsurance revenue riches sales savings shekels shinplaster
  simoleons sixpence sou specie stakes stash sterling subtreasury takings tenpence threepence
  tranche trove tuppence twopence valuable wherewithal winnings) (N ($NOTE IS money) ($COST 10)))
((guinea stater tanner) (N ($NOTE IS money) ($NOTE IS animate) ($COST 10)))
((pawn pledge) (N ($NOTE IS money) ($NOTE IS animate) ($NOTE IS thing) ($COST 10)))
((tender) (N ($NOTE IS money) ($NOTE IS animate) ($NOTE IS thing) ($NOTE IS vehicle container)
  ($COST 10)))
((dime) (N ($NOTE IS money) ($NOTE IS container) ($COST 10)))
((pocketbook) (N ($NOTE IS money) ($NOTE IS container) ($NOTE IS thing) ($COST 10)))
((lolly) (N ($NOTE IS money) ($NOTE IS food) ($COST 10)))
((fund giro) (N ($NOTE IS money) ($NOTE IS institution) ($COST 10)))
((treasury) (N ($NOTE IS money) ($NOTE IS institution) ($NOTE IS thing) ($COST 10)))
((kale lettuce) (N ($NOTE IS money) ($NOTE IS plant) ($NOTE IS food) ($COST 10)))
((allocation allotment allowance amount appropriation bet boodle budget bullion capital cash
  chantry check cleanup coinage corpus coverage currency cut deductible defalcation dividend dole
  draft earnings equity escheat funding gamble gold goodwill hedging insurance jackpot keep kite
  lien markup medallion mintage money patrimony payback paysheet profit reallocation resource
  reversion share slice solidus stake stock stockpile subsidisation subsidization subsistence sum
  take tontine treasure wampum) (N ($NOTE IS money) ($NOTE IS thing) ($COST 10)))
((swag) (N ($NOTE IS money) ($NOTE IS thing) ($NOTE IS container) ($COST 10)))
((aalii abele abelia abelmosk acacia acanthus achillea achimenes achira aconite acrogen aerides
  aerophyte aeschynanthus agapanthus agave Agdestis ageratum agrimonia agrimony agueweed ailanthus
  albizia albizzia albuca alecost alehoof Alexanders alfilaria alfileria alkanet allamanda allgood
  alocasia aloe alstroemeria althaea althea alumbloom alumroot alyssum amaryllis amatungulu
  amberbell ammobium amorpha amorphophallus anchusa andelmin andromeda andryala angelim angelique
  angiocarp angiopteris angiosperm angrecum anthurium apomict applemint aquatic aquilege aquilegia
  aralia arariba araucaria arborvitae arbutus areca arere arethusa argemone arishth aroid artemisia
  arugula asarabacca asclepiad aspen asphodel aspidistra astilbe astrantia autophyte autotroph
  avaram avens awlwort axseed ayapana azalea azedarach azederach babassu bakeapple balibago
  balsamroot banksia baobab barbasco barberry barilla barrenwort bartonia bayberry bearberry
  bearwood bedder bedstraw beebalm beetleweed beggarweed begonia bellflower bellwort benne bennet
  benni benny benweed bergamot bergenia betel biennial bigarade bignoniad bilimbi bilsted bimli
  bindweed bine birthroot birthwort bittercress bitternut bitterroot bittersweet bitterweed
  bitterwood blackseed blackthorn bladderpod bladderwort blaeberry bletia blinks blolly bloodberry
  bloodleaf bloodroot bloodwort blowball bluebell bluestem blueweed bocconia bogbean bogmat bonavist
  bonduc boneset bonsai booyong borecole bougainvillea bourtree boxthorn bracken bramble brassavola
  breadroot breakax breakaxe breakstone brinjal briony bristlegrass brittlebush brodiaea brome
  bromegrass brooklime brookweed broomcorn broomweed browallia bryanthus bryony buckbean buckthorn
  buddleia bugbane bugleweed bugloss bullace bullbrier bullrush bulrush bunchberry bunchgrass
  burdock burgrass burrawong butterbur buttercup butterflower butterweed butterwort buttonwood cacao
  cactus caimitillo caimito calaba calabazilla calabura caladenia caladium calamint calanthe
  calceolaria calendula calisaya calla calliandra calliopsis caltrop calypso camachile camas camash
  camass camelia camellia camomile camosh campanula campeachy camphorweed campion camwood
  canafistola canafistula cancerweed candelilla candleberry candlewood candytuft candyweed
  cankerweed canna capeweed caprifig capsicum caracolito caragana caranda caranday carissa
  carpenteria carpetweed carrizo casava cascarilla cassia cassie casuarina catalpa catananche
  catbrier catchfly catchweed catclaw Cathaya catmint catnip cattail cattleya ceibo celandine
  centaury ceratozamia chadlock chaenactis chafeweed chaffweed chamomile chanal chanar charlock
  chaulmoogra chaulmugra cheatgrass checkerbloom cheeseflower chichipe chickweed chicot
  chiggerflower chinaberry chincherinchee chinchona chittamwood chittimwood chive cholla christella
  Christmasberry chufa cineraria cirio cive clammyweed clary clearweed cleavers clematis cleome
  clianthus clintonia clivers clocks clotbur cloudberry clover cloveroot clusia cocklebur cockleburr
  cocksfoot cockspur coco cocobolo coelogyne coffeeberry cohosh cohune Coigue coleus colewort
  colicroot collard coloradillo coltsfoot columbine columbo columnea colza combretum commelina
  conacaste coneflower conessi conifer convolvulus coolwart coontie coracan corakan coralbells
  coralberry coralroot coralwood coralwort corchorus cordgrass coreopsis corkwood cornel cornflower
  coronilla corozo corydalis coryphantha cosmea costusroot cotoneaster cottonweed cottonwood
  courbaril coville cowherb cowslip coyol crabgrass crackerberry crampbark cranesbill crazyweed
  creamcups creashak crinkleroot crocus crotalaria croton crowberry crowfoot crownbeard crucifer
  cryptocoryne cryptogam cuckooflower cuckoopint cudweed cultivar cumfrey cumquat cupflower
  currajong cycad cyclamen cymbid cymbidium cymling cynancum cypre cypripedia cyrilla Cyrilliaceae
  daffodil dagame dagga dahlia daikon daisy daisybush dak dallisgrass dalo dandelion danewort
  dangleberry daphne darnel davallia dayflower daylily decumary deerberry delphinium dendrobium
  deodar derris deutzia devilwood dhak dhal dhava dhawa diapensia diatom dichondra dicot dicotyledon
  dika dillenia dioon dipterocarp disa dita dittany dodder dogbane dombeya doob doodia doura dourah
  draba dracaena dracontium dragonhead dropseed drypis duckweed durion durmast durra durum dyeweed
  echinocactus edelweiss eelgrass eglantine elecampane elkwood elsholtzia emmer encephalartos
  endogen engelmannia epacris ephedra epidendron epiphyllum epiphyte episcia erica eringo eriogonum
  eryngo erythrina eschalot esparcet eucalypt evergreen everlasting exogen fanweed fanwort
  farkleberry featherfoil feathertop federita felwort fern fescue feterita fetterbush feverfew
  feverroot fiddlehead fiddleneck figwort filago filaree fingerflower fingerroot firethorn fireweed
  flagroot flamboyant flameflower flannelbush fleabane fleawort flindosa flindosy foamflower
  forestiera forsythia fothergilla foxberry foxglove foxtail framboise frangipani frangipanni
  fraxinella freesia frijol frijolillo frijolito fringepod frogbit frostweed frostwort fuchsia fuji
  fumitory furze gaillardia galangal galax galingale gallberry gametophyte gardenia garget gari
  gastrolobium gayfeather gaywings gazania gean geebung genipa genlisea gentian gentianella geophyte
  geranium gerardia germander gesneria gesneriad gidgee gillyflower ginep gingko ginkgo gipsywort
  glad gladdon gladiola glasswort gliricidia globeflower gloriosa gloxinia gnetum goatsbeard
  goatsfoot goldcup goldenbush goldenrod goldenseal goldfields goldilocks goldthread gomuti
  goosefoot gopherwood gorse gosmore grama gramma granadillo gravelweed greasewood greenbrier
  greenhood greenweed grevillea gromwell groundberry groundsel grouseberry grugru guama guar guayule
  gumweed gymnosperm gypsyweed gypsywort hackmatack halogeton halophyte hamelia haoma hardheads
  hardinggrass harebell harpulla harpullia hawkbit hawkweed hawthorn heartleaf heartseed hediondilla
  hegari helianthemum helianthus heliophila heliopsis hellebore helleborine helmetflower
  hemiepiphyte henbane henbit herbage hibiscus hippeastrum hogweed holly hollygrape hollyhock
  holophyte honeybells honeyflower honeypot honeysuckle hops hornbeam horsemint horsetail horseweed
  hortensia houhere houseplant hovea hoya huamachil huisache hydrangea hydrilla hydrophyte
  hygrophyte idesia imbauba immortelle incienso inga inkberry innocense inula ironweed islay iva ivy
  jaboncillo jacaranda jagua jamberry jambosa japonica jasmine jellyleaf jessamine Jewbush jewelweed
  jimsonweed jiqui jocote joewood jonquil Juneberry jupati jupaty kahikatea kalantas kali kalmia
  kalumpang kanaf kaoliang kapuka kaury kawaka kelpwort kentan keteleeria keurboom khesari kiaat
  kingcup kittul kitul knapweed knawe knawel kniphofia knotgrass kohleria kola konini kowhai krigia
  krubi kudzu kurakkan kurchee kurchi kurrajong kurrat kweek lacebark lacepod laelia lambkill
  langsat langset lantana larkspur latanier lauhala laurelwood lawyerbush leadplant leadwort
  leatherleaf leatherwood lecanopteris lemanderin lentisk leopardbane lepidobotrys lespedeza
  leucothoe liana lightwood lignosae lilac liliopsid lily lilyturf ling lingberry lingenberry
  liparis lipfern lithophyte lithops livelong liverleaf loasa lobelia lodgepole lomatia longan
  longroot lontar loosestrife lotus lucerne lungen lupin lupine lychnis lycopod lyreflower macadamia
  macamba macrozamia madake madder madderwort madnep madrona madrono madwort magnoliopsid maguey
  mahagua mahoe mahuang maidenhair maikoa majagua makomako malanga maleberry mallee mallow malope
  malvasia mammillaria mamoncillo mandioc mandioca manglietia mangold mangrove manroot manzanita
  maranta maravilla marblewood margosa marguerite Maria marigold mariposa markweed marlberry marri
  martagon martynia marum marumi marupa masdevallia masterwort matai matchbush matchweed maxillaria
  mayapple mayeng mayflower mayhaw maypop mayweed mazzard meadowgrass mealberry medick
  megagametophyte mei melilot melilotus melosa mesophyte mesquit mesquite metasequoia mezcal
  mezereon microflora microgametophyte midgrass mignonette milfoil milkweed milkwort millettia milo
  miltomate minniebush mirasol miro mistflower miterwort mitrewort mockernut molle monarda moneywort
  monkeypod monkshood monocarp monocot monocotyledon Montezuma moonflower moonseed moonwort moorwort
  moosewood motherwort msasa mucuna mugwort mullein multiflora mung munj munja munjeet muskat
  muskwood mutisia myrmecophyte myrobalan myrtle naboom nagami nagi nailrod nakedwood napa
  naranjilla narcissus nardo nardoo needlebush needlewood neem nemophila nephthytis nerveroot nettle
  nierembergia nigella nightshade nimblewill nitweed nopal nutgrass nutsedge obechi oca ocotillo
  odontoglossum oleander oleaster ombu oncidium opepe orach orache orchid origanum ornamental orpin
  orpine osmund othonna owlclaws oxalis oxlip oxtongue pachysandra padauk padouk paeony pahautea
  paigle pakchoi palas palmetto palmyra paloverde panamica panamiga papaia papooseroot parnassia
  partridgeberry paspalum pasqueflower passionflower pavonia peachwood pecopteris pedwood peepul
  pellitory pennycress pennyroyal peony peperomia pepperidge pepperwood pepperwort perennial petunia
  phacelia phaius phalsa phanerogam philadelphus philodendron phlomis phlox physostegia
  phytoplankton pia pichi pickerelweed pignut pilewort pillwort pimpernel pinesap pineweed pinon
  Pinot pinyon pipal pipewort pipsissewa pipul pistia pitanga plantlet platan plectranthus
  pleurothallis podocarp pogonia poinciana poinsettia poisonberry pokeweed polemonium polyanthus
  polypody ponderosa poppy poroporo portulaca possumwood pothos primrose primula princewood privet
  progymnosperm protea psilophyte psilophyton psyllium pteridophyte pteridosperm pteropogon puccoon
  puckerbush puka pummelo pungapung purau purslane pussley pussly pussytoes puttyroot pyracanth
  Pyracantha pyrola pyxie quackgrass quamash quartervine quillwort rabbiteye rabbitweed raetam ragee
  ragi ragweed ragwort ramee ramie ramona ramontchi rampion Ramsons rangpur rattlebox rauvolfia
  ravenala redberry redbrush redbud redmaids redroot reedmace regnellidium reseda restharrow retem
  rhodanthe rhododendron ribbonwood ribgrass ribwort ricegrass richweed rimu roble rocambole
  rockcress rockfoil rockrose rooibos ropebark roquette roridula rosebay rosebush roselle rosilla
  rosinweed rosita rougeberry rowan rozelle ruddles runch ryegrass sabbatia safflower sagebrush
  saguaro sahuaro sainfoin salai salal sallow salmonberry salmwood salpiglossis salsilla saltbush
  saltwort salvia saman samphire sandberry sandbur sandspur sandwort sanfoin sang sanicle
  sansevieria sapling satinleaf satinpod sawwort saxifrage scabiosa scabious scammonyroot
  schizanthus schizopetalon schnittlaugh scilla scoke scolopendrium scorpionweed screwbean sedge
  sedum seedling semiepiphyte senna sesame sesbania setterwort shadblow shadbush shadflower shagbark
  shallon shallu shamrock shawny shellbark shellflower shinleaf shittah shittim shortgrass shortia
  shrub shrublet shumac sicklepod silene silkgrass silkweed silkwood silverberry silverbush
  silverrod silversword silvervine silverweed simal siris sisham sissoo sissu skirret skunkbush
  skunkweed slipperwort smilax smilo smoothbark snailflower snakeberry snakehead snakeroot snakeweed
  snakewood snapdragon sneezeweed sneezewort snowbell snowberry snowdrop soapberry soapweed soapwort
  sobralia soja sorgho sorgo souari sourwood southernwood sowbane sowbread sparkleberry
  spathiphyllum spatterdock spearmint speedwell spelt spermatophyte spicebush spiderflower
  spiderwort spikemoss spindleberry spiraea spirea spleenwort spoonflower sporophyte spurge
  squawbush squawroot staggerbush stanhopea stapelia starflower starwort statice stelis stephanotis
  sterculia stevia stickweed stinkweed stitchwort stonecress stonecrop stoneface stoneroot
  storksbill strawflower streptocarpus stringybark strophanthus styrax subshrub succory succulent
  suffrutex sugi suksdorfia sulla sumach sunberry sundew sundrops sunflower sunrose swallowwort
  swanflower swanneck sweetbriar sweetbrier sweetleaf sweetpea syringa tacamahac tagasaste
  tailflower tailwort talipot tallgrass tamarack tamarillo tamarisk tanekaha tanglebush tangor
  tannia tansy tarweed tarwood teasel teasle teazel teff tendergreen terebinth tetterwort
  thallophyte thimbleberry thimbleweed thistle thoroughwort throatwort thyrsopteris tickseed
  tickweed tidytips tipu tithonia titi toadflax toadshade toetoe toitoi tollon tongueflower
  toothwort tornillo totara toyon tracheophyte treelet trifoliata trillium tritoma trompillo
  trumpets trumpetwood tuberose tuckahoe tulip tumbleweed tung turreae turtlehead tutsan twayblade
  twinberry twinflower twistwood umbellifer umbrellawort undershrub ursinia valerian vanda
  velvetleaf velvetweed Venushair verbena verdolagas vernonia veronica vervain vetch vetchling vine
  vinegarweed vinifera wahoo wallflower wampee wandflower waratah wartweed wartwort waterleaf
  watermeal waterweed waxberry waxflower waxmallow weigela welwitschia wheatgrass whinberry whitecup
  whitethorn whitlavia wickup wicopy wildflower willowherb windflower wineberry wingstem winterberry
  wistaria wisteria witchgrass woadwaxen wolfbane wolfsbane wonderberry woodbine woodfern woodruff
  woodsia woodwaxen wormseed wormwood xeranthemum xerophile xerophyte xylosma yacca yanquapin
  yardgrass yarrow yautia Ygdrasil Yggdrasil yucca zaman zamang zamia zigadene Zinfandel zinnia
  zoysia) (N ($NOTE IS plant) ($COST 10)))
((Alexander anemone blackcap bluebottle chatterbox climber coachwhip creeper embryo filaria
  fritillary kaffir kaki mandarin medic neophyte pansy pollard simple sticktight strangler) (N
  ($NOTE IS plant) ($NOTE IS animate) ($COST 10)))
((poke) (N ($NOTE IS plant) ($NOTE IS animate) ($NOTE IS container) ($NOTE IS thing) ($COST 10)))
((grass) (N ($NOTE IS plant) ($NOTE IS animate) ($NOTE IS food) ($COST 10)))
((peach) (N ($NOTE IS plant) ($NOTE IS animate) ($NOTE IS food) ($NOTE IS thing) ($COST 10)))
((cockscomb mum) (N ($NOTE IS plant) ($NOTE IS animate) ($NOTE IS thing) ($COST 10)))
((acerola akee alfalfa allspice amarelle angelica anise artichoke asparagus aubergine banana basil
  beet beetroot bilberry blueberry borage boxberry boysenberry breadfruit broccoli buckwheat
  canistel cantaloup cantaloupe capulin carambola caraway cardamom cardamon cardoon cauliflower
  cayenne celeriac celery celtuce cereal ceriman chard checkerberry cherimoya chervil chives
  cilantro citrange clementine cocozelle cole comfrey coriander costmary courgette cowberry
  crabapple cranberry cress cucumber cushaw dahl dewberry dill durian elderberry endive estragon
  feijoa fennel fenugreek frijole garambulla garlic genip gooseberry granadilla grapefruit guava
  hackberry haricot herb horehound huckleberry hyssop icaco ilama jaboticaba jackfruit jalapeno
  jujube kail ketembilla kitambilla kitembilla kiwi kohlrabi kumquat leek lichee licorice
  lingonberry liquorice litchi loganberry longanberry loquat lovage mamey mammee mango mangosteen
  marang marjoram medlar millet mombin monstera morello mulberry muscadine muskmelon mustard
  nasturtium nectarine nutmeg oat oregano oxheart papaw papaya paprika parsley pasturage pawpaw
  pepper peppermint periwinkle persimmon pigweed pimento pimiento pineapple pitahaya plantain
  plumcot pomegranate pomelo popcorn pulasan pulassan pumpkin quandang quince rambotan rambutan
  rosemary sapodilla sapote sassafras satsuma savory scallion scorzonera serviceberry shaddock sloe
  snowball sorrel soursop soya spiceberry spinach sugarberry swede sweetsop tamarind tamarindo
  tangelo tarragon teaberry thyme timothy tomatillo tuna turmeric turnip waldmeister wasabi
  watercress watermelon whortleberry wintergreen witloof wort zucchini) (N ($NOTE IS plant) ($NOTE
  IS food) ($COST 10)))
((apricot caper ginger plum raspberry rue saffron squash tangerine vanilla wheat) (N ($NOTE IS
  plant) ($NOTE IS food) ($NOTE IS thing) ($COST 10)))
((absinthe Chardonnay Merlot mescal mimosa Muscadet Riesling Verdicchio) (N ($NOTE IS plant)
  ($NOTE IS liquid alcoholic food) ($COST 10)))
((muscat) (N ($NOTE IS plant) ($NOTE IS liquid alcoholic food) ($NOTE IS food) ($COST 10)))
((rose) (N ($NOTE IS plant) ($NOTE IS liquid alcoholic food) ($NOTE IS thing) ($COST 10)))
((sarsaparilla sorghum) (N ($NOTE IS plant) ($NOTE IS liquid food) ($COST 10)))
((willow) (N ($NOTE IS plant) ($NOTE IS machine) ($COST 10)))
((almond arbor aster auricula balsam banian banyan beech beefwood belladonna belvedere blackjack
  bloomer bluebonnet bluegrass briar bush butternut calamus candlenut cannabis carnation cashew
  catgut cedar cheat chess chinquapin cinquefoil cobnut coca cumin dogtooth dogwood elm filbert
  flower fumeroot fumewort ganja gladiolus groundnut haw hazel hazelnut heartsease heath heather
  hepatica hornwort iris ironwood juniper laurel lavender locoweed maize marihuana marijuana naiad
  orchis orris oxeye pachouli patchouli patchouly peyote pine pinwheel pistachio pixy pondweed rape
  rattan reed samba satinwood scammony shittimwood soma thrift ti tree trefoil viola violet waxwork
  weed weld whin wilding) (N ($NOTE IS plant) ($NOTE IS thing) ($COST 10)))
((corn legume quandong) (N ($NOTE IS plant) ($NOTE IS thing) ($NOTE IS food) ($COST 10)))
((acceptor adjunct adulterator Aegina agent agonist albatross alligator angel Angora Angus anomaly
  arachnoid Argonaut ascendant ascendent ass Athabascan authority backup beauty Berlin best better
  billy bitch blade boa boater bobtail bongo borer Brahma brick broadtail brotherhood builder
  bunting cairn Cambrian canine canon capuchin Cassite caste caudate chamois char chat Cherokee
  chimaera Chinese chiton Chopin cinnabar classic cleaner Cleveland clod clotheshorse CO cob
  cochineal Columbus comma con conditioner conodont constituent Cornish countryfolk crane crimp
  crossover crumb date deification demon Devon dishwasher doll donkey double dragon draw dresser
  drill driver dumbbell Durham emu English entrant ermine exorcist fairy fake fan fauna favorite
  fawn fence fireball firebrand fireman fixture flake flicker flop flyer folks footer fossa founder
  France fraud freak French fuzz Galloway ghost god gook grad gravida Greek griffon grunt Guernsey
  gunnel hamadryad Hampshire handmaid handmaiden hangover Harvard Hawaiian head heaver Hebrew help
  heroine Hokan holder Holmes hoodoo Houston howler humpback hunchback hydra ideal idol Illinois
  imago imp import Indiana inducer indweller jade jewel john kelpie Kent Khmer Kodiak lapin Latin
  leopard Lhasa living London Lord lynx manipulator manta Manx Massachuset Massachusetts mediocrity
  Messiah mew migration miler Mississippian mite moderator modifier mogul Mon mongrel monster Morse
  muskrat mutant noblesse nonentity novitiate nuisance nutcracker nymph onager opener otter
  pacesetter page paragon parasite patronage pecker pelter Pennsylvanian Penutian personality Pisces
  planet PM polyp pompon poop Portuguese possible postdoc poster pout precursor pricket principal
  progressive puppet puss pussy quadruplet quetzal quint quintuplet rabble raccoon rafter ram ramrod
  receiver recorder rectifier regulator remover replacement repository restrainer retainer roan romp
  rook rosebud roundworm royal Rumanian runaway saint Salish sampler sap satellite scavenger sealer
  Sealyham self sensation sewer sham Shetland shire shooter Siamese sierra sitter skate slicker
  slipper sloth sneaker snowflake snuffer soaker sod solitaire solitary soul sourdough Spanish
  sponge springer standby star steer stint stratum stripper stunt substitute suicide Sunday superbug
  sweater sweep taenia talent tar target tartar teal terror thrall thrush Tibetan tick tier timer
  topi tortoiseshell tot transfer trash triplet trotter Tudor turtle type unknown utterer vagabond
  vocaliser vocalizer walleye warhorse welterweight wetter whiff wildcat windowpane wisp womanhood
  world wryneck yak Yale Yokuts) (N ($NOTE IS thing) ($NOTE IS animate) ($COST 10)))
((mug) (N ($NOTE IS thing) ($NOTE IS animate) ($NOTE IS container) ($COST 10)))
((jack mole whip) (N ($NOTE IS thing) ($NOTE IS animate) ($NOTE IS food) ($COST 10)))
((lobby Treasury) (N ($NOTE IS thing) ($NOTE IS animate) ($NOTE IS institution) ($COST 10)))
((dope) (N ($NOTE IS thing) ($NOTE IS animate) ($NOTE IS liquid food) ($COST 10)))
((tiller) (N ($NOTE IS thing) ($NOTE IS animate) ($NOTE IS machine) ($COST 10)))
((red) (N ($NOTE IS thing) ($NOTE IS animate) ($NOTE IS money) ($COST 10)))
((Alabama Kansas) (N ($NOTE IS thing) ($NOTE IS animate) ($NOTE IS waters) ($COST 10)))
((aerosol ampulla barrel bladder breadbasket bundle bunker canister carton cask cast chest cistern
  clamshell coffer crib crock deck dustpan firkin fishbowl flat flute font frail garbage gasometer
  glass grail grapple grip hamper hive hogshead imperial inhalator keg locker mold monstrance mortar
  pack package packet pan pillbox pod portmanteau potty pyxis quiver ragbag retort shoe shoebox
  showcase sleeve socket stoop tablespoon teacup teaspoon thimble tin tinderbox trunk turntable
  washbasin washbowl well) (N ($NOTE IS thing) ($NOTE IS container) ($COST 10)))
((phenol) (N ($NOTE IS thing) ($NOTE IS corrosive) ($COST 10)))
((albumen banquet barleycorn blackheart bran broiler brownie buffet cake carbonado centre chinook
  chop cocoyam cod concentrate coral cos crepe delicacy dip divinity doughnut egg farce feast fiber
  filling flank foodstuff frappe garbanzo gelatin grain hotchpotch humus iceberg ingredient jumble
  liver manna margarin mash mast menu mess mixture mush neck nutrition paddy pap pasture picnic pike
  preserve puff quark rack relish rib rump saddle salmagundi salt scallop shin shoulder sillabub
  smorgasbord snap sole special spice sprout stew syllabub Tabasco tenderloin truffle turnover
  twister undercut wafer wedge white wrap) (N ($NOTE IS thing) ($NOTE IS food) ($COST 10)))
((mocha) (N ($NOTE IS thing) ($NOTE IS food) ($NOTE IS liquid food) ($COST 10)))
((airline alliance armor artillery aviation axis band blue bureaucracy cabinet chapter chorus
  college command commonwealth communion community complement confederation conference conglomerate
  contingent court defence defense delegacy den divan duet duo eleven embassy empire enterprise
  establishment Europe expedition faith fiefdom fleet foundation franchise garrison gray hands
  headquarters hierarchy hospital house intelligence jury legation magazine ministry mob newspaper
  octet offence office organ organisation palace panel percussion phalanx polity quartet quintet
  rail rank relay religion SC septet sestet sextet side sisterhood sistership society state
  subdivision symphony syndicate tribe trio unit university USA VA varsity voodoo Washington) (N
  ($NOTE IS thing) ($NOTE IS institution) ($COST 10)))
((van) (N ($NOTE IS thing) ($NOTE IS institution) ($NOTE IS vehicle container) ($COST 10)))
((Bordeaux Burgundy Chablis claret flip lager moonshine port punch sake screwdriver suds) (N
  ($NOTE IS thing) ($NOTE IS liquid alcoholic food) ($COST 10)))
((demerara malt) (N ($NOTE IS thing) ($NOTE IS liquid alcoholic food) ($NOTE IS food) ($COST 10)))
((cooler mixer phosphate refresher soda) (N ($NOTE IS thing) ($NOTE IS liquid food) ($COST 10)))
((booger choler distillation dribble drivel drool festering gas humour ichor instillation
  melancholy paraffin phlegm plasm purulence rain secretion spit steroid suppuration turpentine) (N
  ($NOTE IS thing) ($NOTE IS liquid) ($COST 10)))
((abacus burr corker counter generator mill monotype notebook portal press saw site stenograph
  ticker treadmill) (N ($NOTE IS thing) ($NOTE IS machine) ($COST 10)))
((backing backlog bill buck cache cartwheel cent centime copper credit denier dispensation dollar
  endowment fee fifty float fortune gate gross guarantee hedge hospitalization infrastructure
  investment killing loot maintenance means net nickel payoff percentage plastic protection pyramid
  quota rent reserve scratch security silver slug speculation split squeeze store taxation tenner
  twenty venture vigorish wager wealth win yield) (N ($NOTE IS thing) ($NOTE IS money) ($COST 10)))
((till) (N ($NOTE IS thing) ($NOTE IS money) ($NOTE IS container) ($COST 10)))
((payroll) (N ($NOTE IS thing) ($NOTE IS money) ($NOTE IS institution) ($COST 10)))
((abaca alder algarroba amaranth amboyna anil archangel arnica arrowroot arum ash balata balsa
  bamboo baneberry basswood bent birch blackwood boxwood brake brazilwood brier broom buckeye bugle
  cantala carnauba cassava catechu chestnut chokecherry chrysanthemum cinchona composite cosmos
  cotton cowage crop cubeb cypress digitalis dock ebony endemic eucalyptus fir flag flax flora
  galaxy ginseng girasol grapevine hemlock hemp hickory honesty hop horsebean hyacinth indigo kapok
  kauri kenaf kingwood kino lancewood larch lemonwood lime linden liquidambar logwood loofah luffa
  magnolia mahogany mandrake manioc maple marasca mastic mint oak obeche oka osier palm pandanus
  papyrus peanut pecan pink pixie plant plumbago poon poplar pyrethrum quassia quercitron quira ramp
  rauwolfia rosewood rush sabicu senega sisal skullcap snag spruce squill sugarcane sumac sunray
  sycamore tare teak tobacco torch tupelo walnut wattle woad yellowwood yew zebrawood) (N ($NOTE IS
  thing) ($NOTE IS plant) ($COST 10)))
((calabash) (N ($NOTE IS thing) ($NOTE IS plant) ($NOTE IS container) ($COST 10)))
((ambrosia carob carrot cherry chickpea cinnamon clove cowpea dasheen earthnut fig horseradish
  marrow okra olive onion parsnip salsify shallot soy soybean taro yam) (N ($NOTE IS thing) ($NOTE
  IS plant) ($NOTE IS food) ($COST 10)))
((gumbo) (N ($NOTE IS thing) ($NOTE IS plant) ($NOTE IS food) ($NOTE IS liquid food) ($COST 10)))
((rye) (N ($NOTE IS thing) ($NOTE IS plant) ($NOTE IS liquid alcoholic food) ($COST 10)))
((chicory) (N ($NOTE IS thing) ($NOTE IS plant) ($NOTE IS liquid food) ($NOTE IS food) ($COST
  10)))
((applecart bandwagon barrow bassinet cab caboose caravan chaise equipage heap racer rig saloon
  semi tandem tram) (N ($NOTE IS thing) ($NOTE IS vehicle container) ($COST 10)))
((bark bob bogey bogie bullet chopper clipper Constitution craft dugout express flagship flattop
  hydrofoil jolly junk lighter mackinaw omnibus projectile punt scull shuttle smack steamroller
  submersible tower tug watercraft) (N ($NOTE IS thing) ($NOTE IS vehicle) ($COST 10)))
((caisson vessel) (N ($NOTE IS thing) ($NOTE IS vehicle) ($NOTE IS container) ($COST 10)))
((Amazon Arkansas bight cataract Colorado Congo Connecticut crossing deep ditch falls flowage gut
  Indus Michigan Missouri offing Ohio Po puddle recess Savannah shoal Tennessee Winnipeg) (N ($NOTE
  IS thing) ($NOTE IS waters) ($COST 10)))
((reservoir) (N ($NOTE IS thing) ($NOTE IS waters) ($NOTE IS container) ($COST 10)))
((pool) (N ($NOTE IS thing) ($NOTE IS waters) ($NOTE IS institution) ($COST 10)))
((ambulance angledozer auto automobile barouche berlin bicycle bike bloodmobile boneshaker
  bookmobile boxcar brougham buckboard buggy bulldozer cabriolet camion caroche cart Caterpillar
  chariot clarence Conestoga coupe dinkey dinky dogcart dozer dray droshky drosky dumpcart dumper
  dustcart electric flatcar forklift gharry golfcart handcar handcart hansom hardtop hearse horsecar
  jalopy jeep jinrikisha landau landrover limber limo limousine locomotive lorry milkwagon minibike
  minicab minicar minivan monocycle moped motorbike motorcar motorcycle motortruck oxcart
  pantechnicon panzer pedicab perambulator phaeton ponycart pram Pullman pushcart pushchair railcar
  ricksha rickshaw roadster runabout RV shay shunter skateboard snowmobile snowplough snowplow
  stagecoach stanhope stockcar streetcar subcompact sulky surrey SUV taxi taxicab teacart tractor
  tramcar tricycle trike trolley truck tumbrel tumbril unicycle velocipede waggon wagon wain
  wheelbarrow) (N ($NOTE IS vehicle container) ($COST 10)))
((hackney) (N ($NOTE IS vehicle container) ($NOTE IS animate) ($COST 10)))
((tank) (N ($NOTE IS vehicle container) ($NOTE IS container) ($NOTE IS thing) ($COST 10)))
((APC car carriage convertible flatbed hatchback pickup remise sedan technical transporter troika)
  (N ($NOTE IS vehicle container) ($NOTE IS thing) ($COST 10)))
((amphibian cruiser doodlebug) (N ($NOTE IS vehicle container) ($NOTE IS vehicle) ($COST 10)))
((gondola) (N ($NOTE IS vehicle container) ($NOTE IS vehicle) ($NOTE IS thing) ($COST 10)))
((ABM aeroplane airbus aircraft airliner airplane airship ark autobus autogiro autogyro bareboat
  barge barque battleship battlewagon biplane birchbark blimp bobsled bobsleigh Bounty brigantine
  bumboat canoe carack carrack catamaran catboat cattleship charabanc cockleshell containership
  coracle corvette dhow dinghy dirigible Dodgem dogsled dreadnaught dreadnought dredger Exocet
  felucca ferryboat fireboat flatboat floatplane freighter frigate galleon glider gunboat gyroplane
  helicopter houseboat hovercraft hoy Humvee hydroplane ICBM iceboat Indiaman interceptor ironclad
  jetliner jitney jumbojet kayak keelboat ketch knockabout lander LEM lifeboat lightship limited
  longboat luge lugger mailboat MANPAD Mayflower merchantman Merrimac minelayer minesweeper minibus
  Monitor monoplane motorboat motorbus motorcoach narrowboat ornithopter orthopter pigboat pinnace
  pirogue powerboat propjet pung raceabout rowboat sailboat sailplane SAM sampan scow seaplane
  showboat shrimper skibob skiff sled sleigh sloop spacecraft spaceship speedboat starship steamboat
  steamship sternwheeler Stinger streamliner supertanker surfboat toboggan towboat trimaran trireme
  trolleybus troopship tugboat turboprop twinjet warplane warship whaleboat wherry whirlybird
  windjammer yacht yawl zeppelin) (N ($NOTE IS vehicle) ($COST 10)))
((commuter destroyer dory kamikaze nautilus tanker) (N ($NOTE IS vehicle) ($NOTE IS animate)
  ($COST 10)))
((bomber) (N ($NOTE IS vehicle) ($NOTE IS animate) ($NOTE IS food) ($COST 10)))
((boat) (N ($NOTE IS vehicle) ($NOTE IS container) ($COST 10)))
((submarine) (N ($NOTE IS vehicle) ($NOTE IS food) ($COST 10)))
((fanjet outboard turbofan turbojet) (N ($NOTE IS vehicle) ($NOTE IS machine) ($COST 10)))
((rocket) (N ($NOTE IS vehicle) ($NOTE IS machine) ($NOTE IS plant) ($COST 10)))
((balloon bogy brig bus eggbeater ferry galley gig icebreaker jet launch local missile plane
  pontoon shipwreck skyhook sledge train vehicle) (N ($NOTE IS vehicle) ($NOTE IS thing) ($COST
  10)))
((scooter) (N ($NOTE IS vehicle) ($NOTE IS vehicle container) ($COST 10)))
((Aar Aare Abukir Acheron Adige Adriatic Aegean Aire Allegheny Amur Angara Angel Apalachicola
  Araguaia Araguaya Aras Arauca Araxes Argun Arno Atlantic Baikal Balaton Baykal bayou Bighorn
  billabong Bodensee Bosporus Brahmaputra Brazos briny brook brooklet Caloosahatchee Cam Carpentaria
  Caspian Chang Changjiang Chari Chattahoochee Cimarron Clyde Cocytus confluent Coosa creek Cuquenan
  Danau Danube Darling distributary Dnieper Ebro Elbe embayment estuary Euphrates Eyre fiord firth
  fishpond fjord Forth Ganges Garonne Gila Guaira headstream Heilong Hellespont horsepond Housatonic
  Humber Huron Iguassu Iguazu IJssel IJsselmeer Ilmen Indigirka Irrawaddy Irtish Irtysh Isere
  Kanawha Kasai Kattegatt Kissimmee Kivu Klamath Kukenaam Kura Ladoga lagoon laguna lagune Lena
  Lethe liman Limpopo loch Loire lough Magdalena Marmara Marmora Mediterranean Mekong mere Merrimack
  Milk millpond Monongahela Murrumbidgee Namoi Nan narrow Neckar Neosho Neva Niagara Nile Niobrara
  Ob Oder Okeechobee Onega Orange Orinoco Ouachita Ouse Outaouais Pacific Parana Parnahiba Parnaiba
  Pecos Ping Platte Plattensee polynya pond Poyang Purus rapid Rappahannock Red Rhein Rhone rill
  river rivulet runnel Saale Salmon Sambre Saone Scheldt Seine Severn shallow Shari Skagerak
  Skagerrak Solent streamlet Styx Susquehanna Tagus Takakkaw Tallapoosa tarn Tevere Thames Tiber
  tideway Tigris Tocantins Tombigbee tributary Tugela Tunguska Tyne Urubupunga Vanern Vetluga
  Vistula Volga Volkhov Wabash waterfall Weser Willamette Yalu Yangtze Yazoo Yellowstone Yenisey
  Yosemite Zambezi) (N ($NOTE IS waters) ($COST 10)))
((Hudson Sabine) (N ($NOTE IS waters) ($NOTE IS animate) ($COST 10)))
((Delaware) (N ($NOTE IS waters) ($NOTE IS animate) ($NOTE IS thing) ($COST 10)))
((Aegospotami Aegospotamos Avon backwater Baltic canal Caribbean cascade Chad Columbia Constance
  cove Dardanelles Demerara Flint ford gulf inlet Jordan lake main Meuse Mississippi Mobile Niger
  ocean Ontario Para Potomac Ruhr sea Seyhan Snake strait stream Superior Tanganyika Trent Urmia
  wallow watercourse waterway Wisconsin Yenisei Yukon) (N ($NOTE IS waters) ($NOTE IS thing) ($COST
  10)))
((Madeira) (N ($NOTE IS waters) ($NOTE IS thing) ($NOTE IS liquid alcoholic food) ($COST 10)))
((bay) (N ($NOTE IS waters) ($NOTE IS thing) ($NOTE IS plant) ($COST 10)))
((abactinal abandoned abashed abasic abatable abatic abaxial abbatial abbreviated abdicable
  abdominal abdominous abdominovesical abducent abducting abecedarian Aberdonian aberrant abeyant
  abhorrent abiding abient abiogenetic abject Abkhaz Abkhazian ablated ablative ablaze able abloom
  ablutionary Abnaki abnormal abolishable abolitionary abomasal abominable aboral aboriginal
  Aboriginal abortifacient abortive aboulic abounding above aboveboard aboveground abranchial
  abranchiate abranchious abrasive abreast abridged abroach abroad abrupt abscessed absent
  absentminded absolute absolutist absolutistic absolved absolvitory absorbable absorbed
  absorbefacient absorbent absorbing absorptive abstemious abstentious abstinent abstract abstracted
  abstractionist abstractive abstruse absurd abulic abundant abused abusive abuzz abysmal abyssal
  academic acanthoid acanthotic acanthous acapnial acapnic acapnotic acarpellous acarpelous acarpous
  acatalectic acaudal acaudate acaulescent accelerando accelerated accelerative acceleratory
  accented accentual acceptable acceptant accepted accepting acceptive accessary accessible
  accessional accessorial accessory accidental accipitrine acclivitous accommodating accommodational
  accommodative accompanied accompanying accomplishable accomplished accordant according accountable
  accoutered accoutred accredited accretionary accretive accrued acculturational acculturative
  accumbent accumulated accumulative accursed accurst accusative accusatorial accusatory accusing
  accusive accustomed ace acellular acentric acephalous acerate acerb acerbic acerose acervate
  acetabular acetic acetonic acetose acetous acetylenic acetylic Achaean achenial Acheronian
  Acherontic achievable aching achlamydeous achlorhydric achondritic achondroplastic achromatic
  achromatinic achromatous achromic achromous achy acicular aciculate acid acidic acidimetric
  acidophilic acidophilous acidotic acidulent acidulous aciduric acinar acinic acinose acinous
  acknowledgeable acknowledged acned acneiform acold acoustic acoustical acquainted acquiescent
  acquirable acquired acquisitive acquitted acrid acrimonious acritical acrobatic acrocarpous
  acrocentric acrogenic acrogenous acromegalic acronymic acronymous acropetal acrophobic acroscopic
  actable actinal acting actinic actinoid actinometric actinometrical actinomorphic actinomorphous
  actinomycetal actinomycetous actinomycotic actionable activated activating active activist
  activistic actual actuarial actuated actuating acuate aculeate aculeated acuminate acute acyclic
  adactylous adagio adamant adamantine adaptable adaptational adaptative adapted adaptive adaxial
  addable addible addicted addictive additional additive addlebrained addled addlepated addressable
  addressed adducent adducting adductive adenocarcinomatous adenoid adenoidal adept adequate
  adherent adhesive adiabatic adient adipose adjacent adjectival adjective adjudicative adjudicatory
  adjunct adjunctive adjuratory adjustable adjusted adjustive adjuvant administrable administrative
  admirable admired admissible admissive admittable admittible admonishing admonitory adnate adnexal
  adolescent Adonic adoptable adopted adoptive adorable adored adoring adorned adpressed adrenal
  adrenergic adrenocortical adrenocorticotrophic adrenocorticotropic adrift adroit adscititious
  adscript adscripted adsorbable adsorbate adsorbent adsorptive adulatory adult adulterant
  adulterate adulterated adulterating adulterine adulterous adumbrative adust advance advanced
  advancing advantageous advective adventitial adventitious adventive adventuresome adventuristic
  adventurous adverbial adversative adverse advertent advertised advisable advised advisory adynamic
  aecial Aegean Aeolian aeolotropic aeonian aerated aerial aeriferous aeriform aerobic aerobiotic
  aerodynamic aerolitic aerological aeromechanic aeromedical aeronautic aeronautical aerophilatelic
  aerophilic aerophilous aerosolised aerosolized aery Aeschylean aesculapian aesthetic aesthetical
  aestival aetiologic aetiological afeard afeared afebrile affable affected affecting affectional
  affectionate affective afferent affiliated affinal affine affined affirmable affirmative
  affirmatory affixal affixed affixial afflicted afflictive affluent affordable Afghan Afghani
  Afghanistani afire aflame aflare aflicker afloat aflutter afoot aforementioned aforesaid
  aforethought afoul afraid African Afrikaans Afrikaner aft aftermost aftershafted agamic
  agamogenetic agamous agape agaze aged ageing ageless agelong agential agglomerate agglomerated
  agglomerative agglutinate agglutinative aggravated aggravating aggregate aggregated aggregative
  aggressive aghast agile aging agitated agitating agitative agleam aglitter aglow agnate agnatic
  agnostic agnostical ago agog agonadal agonal agone agonised agonising agonistic agonistical
  agonized agonizing agoraphobic agranulocytic agraphic agrarian agreeable agreed agrestic
  agricultural agrobiologic agrobiological agrologic agrological agronomic agronomical aground
  agrypnotic aguish ahead ahistorical ahorse ahorseback aided ailing aimless ain airborne aired
  airheaded airless airlike airsick airtight airworthy airy ajar akimbo akin alabaster alabastrine
  alacritous alar alarmed alarming alary Alaskan alate alated Albanian albescent Albigensian albinal
  albinic albinistic albinotic albitic albuminous albuminuric alcalescent alchemic alchemical
  alchemistic alchemistical alcoholic aldehydic aldermanic aldermanly aleatory alert aleuronic
  Aleutian Alexandrian alexic alfresco algal algebraic algebraical Algerian algid algoid algolagnic
  algometric algometrical Algonkian Algonquian Algonquin algophobic algorithmic alien alienable
  alienated alienating aliform alight aligned aligning alike alimental alimentary alimentative
  aliphatic aliquot alive alkahestic alkalescent alkalic alkaline alkaloidal alkalotic alkylic
  allantoic allantoid allargando alleged allegiant allegoric allegorical allegretto allegro allelic
  allelomorphic allergenic allergic alleviated alleviative alleviatory alliaceous allied Allied
  alligatored alliterative allocable allocatable allochronic allochthonous allogamous allogeneic
  allographic allomerous allometric allomorphic allopathic allopatric allophonic allotropic
  allotropical allotted allover allowable alloyed alluring allusive alluvial allylic almighty alone
  aloof alopecic alpestrine alpha alphabetic alphabetical alphabetised alphabetized alphameric
  alphamerical alphanumeric alphanumerical alpine Alpine alright Alsatian Altaic alterable
  alterative altered alternate alternating alternative altissimo altitudinal altitudinous alto
  altricial altruistic alular aluminiferous aluminous alveolar alveolate alvine amalgamate
  amalgamated amalgamative amaranthine amateur amateurish amative amatory amaurotic amazed amazing
  ambagious ambassadorial amber ambidextrous ambient ambiguous ambitionless ambitious ambivalent
  ambiversive amblyopic ambrosial ambrosian Ambrosian ambulacral ambulant ambulatory ameban amebic
  ameboid amebous ameliorating ameliorative amelioratory amenable amendable amendatory amended
  amenorrheal amenorrheic amenorrhoeal amenorrhoeic amentaceous amentiferous amerciable American
  Amerind Amerindic ametabolic ametabolous amethyst amethystine ametropic Amharic amiable amicable
  amidship aminic amino amiss amitotic ammino ammoniac ammoniacal ammoniated ammonitic amnesiac
  amnesic amnestic amnic amnionic amniotic amoeban amoebic amoeboid amoebous amok amoristic amorous
  amorphous amort amphibian amphibiotic amphibious amphiprostylar amphiprostyle amphiprotic
  amphistylar amphitheatric amphitheatrical amphitropous amphoric amphoteric ample ampullar
  ampullary amuck amused amusing amusive amygdaliform amygdaline amygdaloid amygdaloidal amylaceous
  amyloid amyloidal amylolytic anabatic anabiotic anabolic anachronic anachronistic anachronous
  anaclinal anaclitic anacoluthic anadromous anaemic anaerobic anaerobiotic anaesthetic anaglyphic
  anaglyphical anaglyptic anaglyptical anagogic anagogical anagrammatic anagrammatical anal
  analeptic analgesic analgetic analog analogical analogous analogue analphabetic analytic
  analytical analyzable analyzed anamnestic anamorphic anapaestic anapestic anaphasic anaphoric
  anaphrodisiac anaphylactic anaplastic anarchic anarchical anarchistic anasarcous anastigmatic
  anastomotic anatomic anatomical anatropous ancestral anchoritic ancient ancillary Andalusian
  andante andantino Andean Andorran androgenetic androgenic androgenous androgynous ane anecdotal
  anecdotic anecdotical anechoic anemic anemographic anemometric anemometrical anemophilous
  anencephalic anencephalous aneroid anesthetic anestric anestrous aneuploid aneurismal aneurismatic
  aneurysmal aneurysmatic anfractuous angelic angelical angered anginal anginose anginous
  angiocarpic angiocarpous angiomatous angiospermous angled Anglican Anglophilic Anglophobic Angolan
  angry Anguillan anguine anguished angular angulate anhydrous anicteric anile animal animalistic
  animate animated animating animatistic animist animistic anionic aniseikonic anisogametic
  anisogamic anisogamous anisometric anisometropic anisotropic ankylotic annalistic annelid
  annelidan annexal annexational annihilated annihilating annihilative announced annoyed annoying
  annular annulate annulated annunciatory anodal anodic anodyne anoestrous anomalous anomic
  anonymous anoperineal anopheline anorectal anorectic anorexic anorexigenic anorthic anorthitic
  anosmatic anosmic another anoxemic anoxic anserine answerable answering antacid antagonistic
  Antarctic antebellum antecedent antecubital antediluvial antediluvian antemeridian antemortem
  antenatal antennal antennary antenuptial antepartum antepenultimate anterior anterograde
  anthelminthic anthelmintic antheral antheridial anthophagous anthophilous anthracitic anthropic
  anthropical anthropocentric anthropogenetic anthropogenic anthropoid anthropoidal anthropological
  anthropometric anthropometrical anthropomorphic anthropomorphous anthropophagous anti
  antiadrenergic antiaircraft antiapartheid antiauthoritarian antibacterial antibiotic antiblack
  antic anticancer anticholinergic anticipant anticipated anticipative anticipatory anticlimactic
  anticlimactical anticlinal anticlockwise anticoagulative anticyclonic antidotal antidromic
  antiferromagnetic antifertility antifungal antigenic Antiguan antiheretical antiknock antiknocking
  antimagnetic antimicrobial antimicrobic antimonial antimonic antimonious antimonopoly
  antineoplastic antinomian antiparallel antipathetic antipathetical antipersonnel antiphlogistic
  antiphonal antiphonary antipodal antipodean antipollution antipyretic antiquarian antiquated
  antique antisatellite antisemitic antiseptic antisocial antistrophic antisubmarine antitank
  antithetic antithetical antithyroid antitoxic antitrust antitumor antitumour antitypic antitypical
  antiviral antlered antonymous antrorse antsy anuran anuretic anuric anurous anxiolytic anxious
  aoristic aortal aortic apart apathetic apelike aperient aperiodic apetalous aphaeretic aphakic
  aphanitic aphasic apheretic aphetic aphonic aphoristic aphotic aphrodisiac aphrodisiacal aphyllous
  apian apiarian apical apiculate apicultural apish apivorous aplacental aplanatic aplitic apneic
  apnoeic apocalyptic apocalyptical apocarpous apochromatic apocrine apocryphal Apocryphal
  apocynaceous apodal apodeictic apodictic apodous apogametic apogamic apogamous apogean apolitical
  apologetic apomictic apomictical aponeurotic apopemptic apophatic apophyseal apoplectic
  apoplectiform apoplectoid aposiopetic apostate apostolic apostolical apostrophic apothecial
  apothegmatic apothegmatical apotropaic Appalachian appalled appalling appareled apparent
  apparitional appealable appealing appeasable appeasing appellant appellate appellative appendaged
  appendant appendicular apperceptive appetent appetising appetitive appetizing applaudable
  applicable applicative applicatory applied appointed appointive apportionable apportioned
  apposable apposite appositional appositive appraising appreciable appreciated appreciative
  apprehended apprehensible apprehensive apprenticed appressed approachable approaching approbative
  approbatory appropriable appropriate appropriative approved approving approximate approximative
  appurtenant apractic apraxic apropos apsidal apt apteral apterous aptitudinal aquacultural
  aquaphobic aquatic aqueous aquicultural aquiferous aquiline Arabian Arabic arable araceous
  arachnidian arachnoid Aramaean Aramaic Aramean araneidal araneidan Arawakan arbitrable arbitral
  arbitrary arbitrational arbitrative arboraceous arborary arboreal arboreous arborescent arboresque
  arborical arboriform arborous arcadian arcane arced arch archaean archaeologic archaeological
  archaeozoic archaic archaistic archangelic archangelical archdiocesan archducal archean arched
  archegonial archegoniate archeologic archeological archeozoic archepiscopal archesporial
  archetypal archetypical archidiaconal archiepiscopal arching archipelagic architectonic
  architectural archival archosaurian arciform arco arctic Arctic arcuate ardent arduous areal
  arenaceous arenicolous areolar areolate argent argentic argentiferous Argentine Argentinian
  argentous argillaceous Argive arguable argumentative arid ariled arillate ariose aristocratic
  aristocratical Aristotelean Aristotelian Aristotelic arithmetic arithmetical armed Armenian
  armillary Arminian armless armlike armored armorial armoured aroid aromatic aroused arranged
  arrant arrayed arresting arrhythmic arrhythmical arrogant arsenical arsenious artefactual arterial
  arteriolar arteriosclerotic arteriovenous artesian artful arthralgic arthritic arthromeric
  arthropodal arthropodan arthropodous arthrosporic arthrosporous Arthurian articled articular
  articulary articulate articulated articulative articulatory artifactual artificial artiodactyl
  artiodactylous artistic artless arty arundinaceous Aryan ASAT ascendable ascendant ascendent
  ascendible ascending ascensional ascensive ascertainable ascertained ascetic ascetical ascitic
  asclepiadaceous ascocarpous ascomycetous ascosporic ascosporous ascribable aseptic asexual ashamed
  ashen ashy Asian Asiatic asinine askance askant askew aslant asleep aslope asocial aspectual
  asphaltic aspheric aspherical asphyxiated asphyxiating aspirant aspiring asquint assailable
  Assamese assassinated assaultive assentient assertable asserted asserting assertive assessable
  assiduous assignable assigned assimilable assimilating assimilative assimilatory assistant
  assisted assistive associable associate associational associative associatory assonant assorted
  assuasive assumed assuming assumptive assured assurgent assuring astatic asteriated asterisked
  asterismal asternal asteroid asteroidal asthenic asthmatic astigmatic astir astomatal astomatous
  astonied astonished astonishing astounded astounding astragalar astral astringent astrocytic
  astrological astronautic astronautical astronomic astronomical astrophysical astute astylar
  asunder asymmetric asymmetrical asymptomatic asymptotic asynchronous asyndetic asynergic atactic
  ataractic ataraxic atavistic ataxic ateleiotic atheist atheistic atheistical Athenian atheromatic
  atheromatous atherosclerotic athirst athletic atilt Atlantic atmospheric atmospherical atomic
  atomistic atomistical atonal atonalistic atonic atoxic atrabilious atrial atrioventricular atrip
  atrocious atrophic atrophied attachable attached attacking attainable attained attempted attendant
  attended attentional attentive attenuate attenuated attested Attic attired attitudinal attractable
  attractive attributable attributive attrited attritional atypical auburn auctorial audacious
  Audenesque audible audile audiometric audiovisual auditive auditory Augean augitic augmentative
  augmented august Augustan auld aural aureate auric auricular auriculate auriculated
  auriculoventricular auriferous auriform auroral aurorean aurous auscultatory auspicious austenitic
  austere austral Australasian Australian australopithecine Austrian Austronesian autacoidal
  autarchic autarchical autarkic autarkical authentic authenticated authorial authorised
  authoritarian authoritative authorized autistic autobiographic autobiographical autocatalytic
  autochthonal autochthonic autochthonous autocratic autodidactic autoecious autoerotic
  autofluorescent autogamic autogamous autogenetic autogenic autogenous autographed autographic
  autoicous autoimmune autoloading autologous autolytic automated automatic automatonlike automotive
  autonomic autonomous autophytic autoplastic autoradiographic autosemantic autosomal autotelic
  autotomic autotrophic autotypic autumnal auxetic auxiliary auxinic available avaricious avascular
  avellan avellane avenged average averse aversive avertable avertible Avestan avian avid avifaunal
  avifaunistic avionic avirulent avitaminotic avocado avocational avoidable avowed avuncular awaited
  awake awakened awash away aweary awed aweigh aweless awesome awestricken awestruck awful awheel
  awing awkward awless awned awninged awnless awny awol awry axenic axial axile axillary axiological
  axiomatic axiomatical axonal Azerbaijani azido azimuthal azo azoic azonal azonic azotemic azotic
  azure azygos azygous babelike baboonish babyish Babylonian baccate bacchanal bacchanalian
  bacchantic bacchic bacciferous baccivorous bacillar bacillary bacilliform back backbreaking backed
  backhand backhanded backless backmost backstage backstair backstairs backswept backward bacteremic
  bacterial bactericidal bacterioid bacterioidal bacteriologic bacteriological bacteriolytic
  bacteriophagic bacteriophagous bacteriostatic bacteroid bacteroidal baculiform bad baffled
  baffling baggy Bahai Bahamian Bahraini bailable baked baking balanced balconied bald balding
  baleful balking balky balletic ballistic bally balmy balsamic balsamy Baltic Balzacian banal
  banausic bandaged banded bandy baneful banging Bangladeshi bankable bankrupt banned banner bantam
  bantering Bantoid Bantu baptised baptismal Baptistic baptized Barbadian barbarian barbaric
  barbarous barbate barbecued barbed barbellate bardic bare bareback barebacked bared barefaced
  barefoot barefooted barehanded bareheaded barelegged baric baritone barky barmy barographic
  barometric barometrical baronial baroque Baroque barred barreled barrelled barren barricaded
  barytic basal basaltic base baseborn based baseless bashful basic basidial basidiomycetous
  basidiosporous basifixed basilar basilary basilican basinal basined basipetal basiscopic
  basophilic bass bastard bastardised bastardized bastardly bastioned bated bathetic batholithic
  batholitic bathyal bathymetric bathymetrical batrachian bats battered battleful battlemented batty
  batwing bauxitic Bavarian bawdy bay Bayesian beaded beadlike beady beaked beakless beaklike
  beaming beamish beamy bearable bearded beardless beardown bearing bearish beastly beat beatable
  beaten beatific beatified beauteous beautiful becalmed becoming bedaubed bedded bedewed bedfast
  bedimmed bedless bedraggled bedrid bedridden beechen beefy beery Beethovenian beetle beetling
  befitting befogged beforehand befouled befuddled beggarly beginning begotten begrimed beguiled
  beguiling behavioral behaviorist behavioristic behavioural behaviourist behaviouristic beheaded
  behindhand beholden beige Belarusian belated belemnitic Belgian believable belittled belittling
  bellbottom belletristic bellicose bellied belligerent bellying bellyless beloved belowground
  belted beltless beltlike bemused bendable bended Benedictine benedictive benedictory benefic
  beneficed beneficent beneficial beneficiary benevolent Bengali benighted benign benignant Beninese
  bent benthal benthic benthonic bentonitic benumbed benzenoid benzoic benzylic bereaved bereft
  Bermudan berried berrylike berserk beseeching besieged besotted bespectacled bespoke bespoken
  besprent best bestial bestubbled beta betrothed better bettering betting betulaceous bewhiskered
  bewildered bewitched bewitching Bhutanese biannual bias biased biaural biauricular biaxal biaxate
  biaxial bibbed bibless biblical bibliographic bibliographical bibliolatrous bibliomaniacal
  bibliophilic bibliopolic bibliothecal bibliothecarial bibliotic bibulous bicameral bicapsular
  bicentenary bicentennial bicentric bicephalous bichromated bichrome bicipital bicolor bicolored
  bicolour bicoloured biconcave biconvex bicorn bicornate bicorned bicornuate bicornuous bicuspid
  bicuspidate bicyclic bicylindrical biddable bidentate bidirectional Biedermeier biennial biface
  bifacial bifid bifilar biflagellate bifocal bifoliate biform bifurcate bifurcated big bigamous
  bigeminal bigeneric bigger biggish bigheaded bighearted bigmouthed bignoniaceous bigoted bilabial
  bilabiate bilateral bilgy biliary bilinear bilingual bilious billed billiard billion billionth
  billowing billowy bilobate bilobated bilobed bilocular biloculate bimanual bimestrial bimetal
  bimetallic bimetallistic bimillenial bimodal bimolecular bimonthly bimorphemic bimotored binary
  binate binaural bindable binding binocular binomial binominal binuclear binucleate binucleated
  biocatalytic biochemical bioclimatic biodegradable biogenetic biogenic biogenous biogeographic
  biogeographical biographic biographical biologic biological biologistic bioluminescent biomedical
  bionic bionomic bionomical biosynthetic biosystematic biotic biotitic biotypic biovular biparous
  bipartisan bipartite bipartizan biped bipedal bipinnate bipinnatifid bipolar biquadratic biracial
  biradial biramous birch birchen birefringent birken bisectional biserrate bisexual Bismarckian
  bismuthal bismuthic bisontine bistered bistred bistroic bisulcate bitchy biting bitter bitterish
  bittersweet bittie bitty bitumenoid bituminoid bituminous bivalent bivalve bivalved bivariate
  biweekly biyearly bizarre bizonal blabbermouthed blabby black blackened blackguardly blackish
  bladderlike bladdery bladed bladelike blae blamable blame blameable blamed blameful blameless
  blameworthy blanched bland blank blanket blanketed blaring blase blasphemous blasted blastemal
  blastematic blastemic blasting blastocoelic blastodermatic blastodermic blastogenetic blastomeric
  blastomycotic blastoporal blastoporic blastospheric blastular blatant blate blazing bleached bleak
  blear bleary blebbed blebby blemished blended blessed Blessed blest blighted blimpish blind
  blinded blindfold blindfolded blinding blinking blissful blistering blistery blithe blithesome
  blockaded blockading blocked blockheaded blockish blocky blond blonde bloodcurdling blooded
  bloodguilty bloodless bloodshot bloodstained bloodsucking bloodthirsty bloody blooming blotched
  blotchy blotto blown blowsy blowy blowzy blubbery blue blueish bluff bluish blunt blunted blurred
  blurry blushful blushing blustering blusterous blustery boastful bobtail bobtailed bodacious
  bodied bodiless bodily bodyless Boeotian boffo Bogartian boggy bogus bohemian Bohemian boiled
  boisterous bold Bolivian bolographic bolometric Bolshevik Bolshevist Bolshevistic bolshy bombastic
  bombproof bondable bone boned boneheaded boneless bonelike boney bonkers bonnie bonny bony bonzer
  bookable booked bookish Boolean booming boon boorish booted bootleg bootless bootlicking boozy
  boracic borated bordered borderline boreal bored boric boring born boronic boskopoid bosky Bosnian
  bosomed bosomy boss bossy botanic botanical botched botchy bothered bothersome botonee botonnee
  botryoid botryoidal Botswanan bottom bottomed bottomless bottommost botuliform botulinal bouffant
  boughed boughless boughten bouldered bouldery bouncing bouncy bound bounded bounden bounderish
  boundless bounteous bountied bountiful bourgeois boustrophedonic bovid bovine bowed bowelless
  bowery bowfront bowing bowleg bowlegged boxed boxlike boxy boyish boylike boytrose braced brachial
  brachiate brachiopod brachiopodous brachycephalic brachycranial brachycranic brachydactylic
  brachydactylous brachypterous brachyurous bracing brackish bracteal bracteate bracted bracteolate
  brag braggart bragging braggy brahminic brahminical braided brainish brainless brainsick
  brainwashed brainy braised braky braless brambly branched branchial branchiate branching
  branchiopod branchiopodan branchiopodous branchless branchy branded brash brassbound brasslike
  brassy brattish bratty brave braw brawny brazen Brazilian breakable breakaway breakneck breasted
  breastless breathed breathing breathless breathtaking breeched breeding breezy bregmatic briary
  bribable brickle brickly bridal bridgeable brief briefless briery bright brilliant brimful
  brimfull brimless brimming brinded brindle brindled briny brisant brisk bristled bristlelike
  bristly Britannic British Briton brittle broached broad broadband broadleaf broadloom broadnosed
  broadside Brobdingnagian brocaded broiled broke broken brokenhearted bromic bromidic bronchial
  bronchiolar bronchitic bronchoscopic bronze bronzed bronzy brooding broody brotherlike brotherly
  brown browned brownish bruising brumal Brummagem brumous Bruneian brunet brunette brushed
  brushlike brushy brusk brusque brut brutal brute brutish bryophytic bubaline bubbling bubbly
  bubonic buccal buckram buckshee bucolic Buddhist Buddhistic budding budgetary buff buffeted
  buffoonish bugged buggy built buirdly bulbaceous bulbar bulbed bulblike bulbous Bulgarian bulging
  bulgy bulimic bulky bullate bulletproof bullheaded bullish bullnecked bullocky bully bullying bum
  bumbling bumpkinly bumptious bumpy bunchy bungaloid bungled bunglesome bungling buoyant burbling
  burbly burdened burdenless burdensome bureaucratic burglarious burglarproof buried burked burled
  burlesque burly Burmese burnable burned burning burnished burnt burred burrlike burry bursal
  bursiform Burundi Burundian bush bushed bushwhacking bushy businesslike bust busted bustling busty
  busy busybodied butch butcherly buteonine butterfingered buttery buttoned buttonlike buttony
  buttressed butyraceous butyric buxom buzzing bygone bypast Byzantine c cabalistic cachectic cackly
  cacodaemonic cacodemonic cacodylic cacogenic cacophonic cacophonous cacuminal cadastral cadaveric
  cadaverous caddish cadenced cadent caducean caducous caecal caecilian caesarean Caesarean
  caesarian Caesarian caespitose caesural caffeinic cagey cagy cairned caitiff calamitous calando
  calcaneal calcareous calced calceiform calceolate calcic calcicolous calciferous calcific
  calcifugous calcitic calculable calculated calculating calculative calculous Calcuttan calefacient
  calefactive calefactory calendered calendric calendrical calibrated calico calicular Californian
  caliginous calisthenic callable caller calligraphic calligraphical callipygian callipygous
  callithumpian callous calloused callow calm caloric calorifacient calorific calorimetric
  calumniatory calumnious Calvinist Calvinistic Calvinistical calyceal calycinal calycine calycled
  calycular calyculate calyptrate cambial Cambodian Cambrian Cameroonian camouflaged camp campanular
  campanulate campanulated campestral camphoraceous camphorated camphoric campy campylotropous
  Canadian canalicular canaliculate canary cancellate cancellated cancelled cancellous cancerous
  cancroid candent candescent candid candied canescent canicular canine cankerous canned cannibalic
  cannibalistic cannular canny canonic canonical canonised canonist canonized canopied canorous
  cantabile cantankerous canted cantering cantonal canty capable capacious capacitive caparisoned
  Capetian capillary capital capitalist capitalistic capitate capitular capitulary Cappadocian
  capped capricious caprine capsular capsulate capsulated captious captivated captivating captive
  caramel carangid carbocyclic carbolated carbonaceous carbonated carbonic carboniferous carbonous
  carbonyl carbonylic carboxyl carboxylic carbuncled carbuncular carcinogenic carcinomatous
  cardboard cardiac cardinal cardiographic cardiologic cardiopulmonary cardiorespiratory
  cardiovascular carefree careful careless careworn carinal carinate carinated caring carious
  Carmelite carminative carmine carnal carnassial carnation carnivorous Carolean Caroline
  Carolingian carotid carousing carpal carpellary carpellate carpetbag carpetbagging carpeted
  carpophagous carposporic carposporous carroty carsick Cartesian Carthaginian Carthusian
  cartilaginous cartographic cartographical caruncular carunculate carunculated carunculous carved
  carven caryophyllaceous casebook cased caseous cashable cashed cassocked casteless castellated
  castled castrated casual casuistic casuistical catabatic catabolic catachrestic catachrestical
  cataclinal cataclysmal cataclysmic catacorner catadromous Catalan catalatic catalectic cataleptic
  catalytic catamenial cataphatic cataphoretic cataplastic catapultian catapultic catarrhal
  catarrhine catarrhinian catastrophic catatonic catching catchpenny catchy catechetic catechetical
  catechismal catechistic categorematic categorial categoric categorical categorised categorized
  catenulate catercorner cathartic cathectic cathedral cathodic catholic Catholic cationic catkinate
  catoptric catoptrical cattish catty Caucasian Caucasic Caucasoid caudal caudate caudated
  caulescent cauline caulked causal causative causeless caustic cautionary cautious cavalier
  cavernous cavitied cc ccc cd ceaseless cecal cedarn ceilinged celebrated celebratory celestial
  celiac celibate cellular celluloid cellulosid Celtic cementitious cenobitic cenobitical
  cenogenetic Cenozoic censored censorial censorious censurable centenarian centenary centennial
  center centered centesimal centigrade central centralised centralising centralist centralistic
  centralized centralizing centric centrical centrifugal centripetal centrist centroidal centromeric
  centrosomic centrosymmetric cephalic cephalopod cephalopodan ceramic cercarial cereal cerebellar
  cerebral cerebrospinal cerebrovascular ceremonial ceremonious ceric cerise cernuous cerous certain
  certifiable certificated certificatory certified cerulean ceruminous cervical cervine cesarean
  cesarian cespitose cetacean cetaceous Ceylonese Chadian chaetal chaetognathan chaetognathous
  chafed chafflike chaffy chagrined chained chainlike Chaldaean Chaldean Chaldee chalky
  challengeable challenging chalybeate chambered champion champleve chance chanceful chancroidal
  chancrous chancy changeable changed changeful changeless changing chanted chantlike chaotic
  chapfallen chapleted chapped characteristic characterless charcoal chargeable charged charismatic
  charitable charmed charming charnel chartaceous chartered chartless chartreuse chary Chasidic
  Chassidic chaste chatoyant chatty chauvinistic cheap cheapjack cheating Chechen checked checkered
  cheeky cheerful cheering cheerless cheery cheeselike cheeseparing cheesy chelate chelated
  cheliceral chelicerate chelicerous cheliferous chelonian chemic chemical chemiluminescent
  chemisorptive chemoreceptive chemosorptive chemotherapeutic chemotherapeutical chequered cherished
  cherry cherty cherubic chestnut chesty chewable chewy Chian chiasmal chiasmatic chiasmic chic
  chichi chicken chickenhearted chief chilblained childbearing childish childless childlike childly
  Chilean chiliastic chilling chilly chimeral chimeric chimerical chinchy Chinese chinked chinless
  chintzy Chippendale chipper chiromantic chirpy chiseled chitinous chivalric chivalrous chlamydeous
  chlamydial chlorophyllose chlorophyllous chlorotic chockablock chockful choice choked choky
  choleraic choleric cholinergic chondritic choosey choosy chopfallen chopped choppy choragic choral
  chordal chordate choreographic choric chorionic christian Christian christianly christless
  christlike christly Christological chromatic chromatinic chromatographic chromatographical
  chromosomal chronic chronological chthonian chthonic chubby chuffed chummy chunky churchgoing
  Churchillian churchly churlish churning churrigueresco churrigueresque chylaceous chylifactive
  chylifactory chyliferous chylific chylous ci cilial ciliary ciliate ciliated Cimmerian cinematic
  cinerary cinnabar circadian circinate circuitous circular circulating circulative circulatory
  circumboreal circumferent circumferential circumlocutious circumlocutory circumpolar circumscribed
  circumspect circumstantial cisalpine cislunar cismontane cissy citified citric citrous cityfied
  citywide civic civilian civilised civilized cl clad clairvoyant clamant clamatorial clammy
  clamorous clandestine clanging clangorous clanking clannish clarifying clarion clashing classic
  classical classicistic classifiable classificatory classified classless classy clastic clathrate
  clattery clausal claustrophobic clawed clawlike clayey clean cleanable cleanly cleansing clear
  cleared clearheaded cleavable cleft cleistogamic cleistogamous clement clenched clerical clever
  cliched climactic climatic climatical climbable clinched clinical clinking clinquant clipped
  cliquish clitoral clitoric cloaked clockwise cloddish clogged clogging cloggy cloisonne cloistered
  cloistral clonal clonic close closed closefisted closelipped closemouthed closing clothed
  clothesless clotted clouded cloudless cloudlike cloudy cloven clownish clownlike cloying cloze
  clubable clubbable clubbish clubby clubfooted clueless clumsy clunky clustered cluttered clv clx
  clxv clxx clxxv clxxx coagulable coagulate coagulated coalesced coalescent coalescing coarctate
  coarse coarsened coastal coastwise coated coaxal coaxial coaxing cobwebby coccal coccoid coccygeal
  cochlear cockamamie cockamamy cockeyed cockney Cockney cocksure cocky cod codified coeducational
  coeliac coenobitic coenobitical coequal coercive coetaneous coeval coexistent coexisting
  coextensive cogent cogged cogitable cogitative cognate cognisable cognisant cognitive cognizable
  cognizant cognoscible coherent cohesive coiled coiling coincident coincidental coinciding coital
  cold coldhearted Coleridgean Coleridgian colicky collaborative collagenic collagenous collapsable
  collapsible collarless collateral collect collectable collected collectible collective
  collectivised collectivist collectivistic collectivized collegial collegiate collinear colloidal
  colloquial collusive Colombian colonial colonic colonised colonized colonnaded color colorectal
  colored colorfast colorful colorimetric colorimetrical colorless colossal colour coloured
  colourful colourless coltish Columbian columnar columned columniform columnlike comal comate
  comatose combatant combative combed combinable combinational combinative combinatorial combinatory
  combined comburant comburent combustible combustive comely comestible cometary cometic comfortable
  comforted comforting comfortless comfy comic comical coming commanding commemorating commemorative
  commendable commensal commensurable commensurate commercial commercialised commercialized
  comminatory commiserative commissioned committed commodious common commonplace commonsense
  commonsensible commonsensical communal communicable communicational communicative communicatory
  communist communistic commutable commutative comose compact companionable companionate comparable
  comparative compartmental compartmentalised compartmentalized compartmented compassionate
  compatible compelling compendious compensable compensated competent competitive competitory
  complacent complaining complaintive complaisant complemental complementary complete completed
  completing complex compliant complicated complimentary composed composite compositional compound
  compounded comprehended comprehendible comprehensible comprehensive compressed compressible
  compromising compulsive compulsory computable computational comradely concave concealed concealing
  conceited conceivable concentrated concentric concentrical conceptional conceptive conceptual
  conceptualistic concerned concerted concessive conciliable conciliative conciliatory concise
  concluded concluding conclusive concomitant concordant concrete concretistic concupiscent
  concurrent concurring condemnable condemnatory condemning condescending condign conditional
  conditioned condolent conducive conductive condylar conelike confederate Confederate confederative
  confident confidential confiding configurational configured confined confining confirmable
  confirmative confirmatory confirmed confirming confiscate conflicting confluent conformable
  conforming conformist confounded confounding confrontational Confucian confusable confused
  confusing confutable confutative congealed congeneric congenerical congenerous congenial
  congenital congested congestive conglomerate Congolese congratulatory congregational
  Congregational Congregationalist congressional congruent congruous conic conical coniferous
  conjectural conjoined conjoint conjugal conjugate conjugated conjunct conjunctival conjunctive
  connate connatural connected connective conniving connotational connotative connubial conquerable
  consanguine consanguineal consanguineous conscienceless conscientious conscionable conscious
  consecrate consecrated consecutive consensual consentaneous consentient consenting consequent
  consequential conservative conserved considerable considerate considered consistent consolable
  consolatory consolidated consolidative consoling consonant consonantal conspecific conspicuous
  conspirative conspiratorial constipated constituent constituted constitutional constitutive
  constrained constraining constricted constricting constrictive constructive consubstantial
  consular consultative consultatory consultive consumable consuming consummate consummated
  consumptive contagious contained contaminated contaminating contaminative contemplative
  contemporaneous contemporary contemptible contemptuous content contented contentious conterminous
  contestable contested contextual contiguous continent continental Continental contingent continual
  continuant continued continuing continuous contorted contraband contrabass contraceptive
  contraclockwise contractable contracted contractile contractual contradictory contralateral
  contralto contrapuntal contrarious contrary contrasting contrastive contrasty contributing
  contributive contributory contrite contrived controllable controlled controlling controversial
  contumacious contumelious convalescent convenient conventional conventionalised conventionalized
  conventual convergent conversant conversational converse converted convertible convex conveyable
  convinced convincible convincing convivial convolute convoluted convulsive cooccurring cooked cool
  coolheaded cooperative coordinate coordinated coordinating coordinative copacetic copasetic
  Copernican copesetic copesettic copious coplanar coppery Coptic copular copulative copulatory
  copyrighted coquettish coral corbelled cordate corded cordial cordiform cordless coreferent
  coreferential coriaceous corinthian corked corking corky cormose cormous corneal corned corneous
  cornered Cornish corny coronary coroneted corporal corporate corporatist corporeal corpulent
  corpuscular correct correctable corrected correctional corrective correlate correlated
  correlational correlative correspondent corresponding corrigible corroborant corroborative
  corroboratory corroded corrosive corrugated corrupt corrupted corruptible corrupting corruptive
  Corsican cortical corticifugal corticipetal corticoafferent corticoefferent corticofugal coruscant
  corvine corymbose coseismal coseismic cosher cosignatory cosmetic cosmic cosmogenic cosmogonic
  cosmogonical cosmologic cosmological cosmopolitan costal costate costive costless costly costumed
  cosy coterminous cottony cotyloid cotyloidal couchant countable counter counteractive
  counterbalanced counterclockwise counterfactual counterfeit counterinsurgent counterintuitive
  counterpoised counterproductive counterrevolutionary countertenor counterterror counterterrorist
  countless countrified countryfied countrywide countywide coupled courageous courteous courtly
  cousinly couth couthie couthy covalent covariant covered covert coveted covetous cowardly cowled
  coy cozy crabbed crabby crabwise crack crackbrained cracked crackers cracking crackle crafty
  cragfast cragged craggy cramped cranial craniometric craniometrical crank cranky crannied crappy
  crapulent crapulous crashing crass craved craven crazed crazy creaky creamy creaseless creaseproof
  creative credal credentialled credible creditable credited creditworthy credulous creedal creepy
  crenate crenated crenulate crenulated Creole crepuscular crescendo crescent cresson crested
  crestfallen cretaceous Cretaceous cretinous criminal criminative criminatory criminological
  crimson cringing crinkled crinkly crinoid crippled crippling crisp crispate crispy crisscross
  crisscrossed criterial criterional critical croaky Croatian crocked crocketed Cromwellian
  crookback crookbacked crooked cropped cross crossbred crossed crosshatched crosstown crosswise
  crotchety croupy crowded crowing crowned crowning crownless crucial cruciate cruciferous cruciform
  cruddy crude cruel crumbly crummy crumpled crural crushed crushing crustacean crustaceous crustal
  crusted crustlike crustose crusty crying cryogenic cryonic cryptanalytic cryptic cryptical
  cryptobiotic cryptogamic cryptogamous cryptographic cryptographical cryptologic cryptological
  crystalised crystalized crystalline crystallised crystallized ctenoid Cuban cubelike cubic cubical
  cubiform cubist cubistic cubital cuboid cuboidal cucurbitaceous cuddlesome cuddly culinary
  culpable cultivable cultivatable cultivated cultural cultured cumbersome cumbrous cumulative
  cumuliform cumulous cuneal cuneate cuneiform cunning cuplike cupric cuprous cupular cupulate
  curable curative curatorial curdled cured curious curled curling curly curmudgeonly current
  curricular currish cursed cursive cursorial cursory curst curt curtained curtainless curtal
  curvaceous curved curvey curvilineal curvilinear curving curvy cushioned cushiony cushy cuspate
  cuspated cusped cuspidal cuspidate cuspidated cussed custodial custom customary cut cutaneal
  cutaneous cute cuticular cuttable cutthroat cutting cv cx cxl cxlv cxv cxx cxxv cxxx cxxxv cyan
  cyanobacterial cyanogenetic cyanogenic cyanophyte cybernetic cyclic cyclical cycloid cycloidal
  cyclonal cyclonic cyclonical cyclopean cyclothymic cylindric cylindrical cymose cynical cyprian
  Cyprian cyprinid cyprinoid Cypriot Cypriote Cyrillic cystic cytoarchitectonic cytoarchitectural
  cytogenetic cytogenetical cytokinetic cytologic cytological cytolytic cytomegalic cytopathogenic
  cytophotometric cytoplasmatic cytoplasmic cytoplastic cytotoxic czarist czaristic Czech
  Czechoslovakian d dabbled dacitic dactylic daedal daft daily dainty daisylike Dalmatian damaged
  damaging damascene damask damn damnable damnatory damned damning damp dampish danceable dandified
  dandy dandyish dangerous Danish dank Dantean Dantesque dapper dappled daredevil daring dark
  darkened darkening darkish darkling darling darned Darwinian dashed dashing dastard dastardly
  datable dateable dated dateless daughterly daunted daunting dauntless daylong dazed dazzled
  dazzling dead deadened deadening deadlocked deadly deadpan deaf deafened deafening dear deathless
  deathlike deathly debased debasing debatable debauched debile debilitated debilitating
  debilitative debonair debonaire deboned debonnaire decadent decalescent decapitated decasyllabic
  decayable decayed deceased deceitful decent decentralised decentralising decentralized
  decentralizing deceptive decided deciding deciduous decimal decipherable deciphered decisive
  deckled declamatory declarable declarative declaratory declared declassified declivitous decollete
  decomposable decompositional decompound deconsecrated deconstructionist decorated decorative
  decorous decreased decreasing decreed decrepit decrescendo decumbent decurved decussate dedicated
  dedifferentiated deducible deductible deductive deep deepening defamatory defeasible defeated
  defective defenceless defendable defending defenseless defensible defensive deferent deferential
  defervescent defiant deficient defiled definable defined definite definitive deflated deflationary
  deflective defoliate defoliated deformational deformed deft defunct degage degenerate degenerative
  degraded degrading degressive dehiscent dehumanised dehumanized dehydrated deictic deific deist
  deistic dejected delayed delectable deleterious deliberate deliberative delible delicate delicious
  delighted delightful delimited delineate delineated delineative delinquent deliquescent delirious
  deliverable Delphian Delphic deltoid delusional delusive delusory deluxe demagogic demagogical
  demanding demeaning demented democratic Democratic demode demographic demolished demoniac
  demoniacal demonic demonstrable demonstrated demonstrative demoralised demoralising demoralized
  demoralizing Demosthenic demotic Demotic demulcent demure demythologised demythologized denary
  denatured denaturised denaturized dendriform dendritic dendroid dendroidal deniable denigrating
  denigrative denigratory denominational denotative denotive dense dental dentate dented denticulate
  denudate denuded denumerable denunciative denunciatory departed departmental dependable dependant
  dependent depicted depictive depilatory depilous depletable depleted deplorable depopulated
  depraved deprecating deprecative deprecatory depreciating depreciative depreciatory depressant
  depressed depressing deprived deranged derelict derisive derisory derivable derivational
  derivative derived dermal dermatologic dermatological dermic derogative derogatory descendant
  descendent descending describable described descriptive desecrated desegrated desensitising
  desensitizing deserted deserved deserving desiccate desiccated designate designative designed
  designing desirable desired desirous deskbound desolate despairing desperate despicable despised
  despiteful despoiled despondent despotic despotical destined destitute destroyable destroyed
  destructible destructive desultory detachable detached detailed detectable detected detergent
  determinable determinant determinate determinative determined determining deterministic deterrent
  detersive detestable detested detonative detractive detrimental deuced deuteranopic devalued
  devastating developed developing developmental deviant deviate devilish devious devoid devoted
  devotional devouring devout Deweyan dewy dexter dexterous dextral dextrorotary dextrorotatory
  dextrorsal dextrorse dextrous diabatic diabetic diabolic diabolical diachronic diacritic
  diacritical diadromous diagnosable diagnostic diagonal diagonalizable diagrammatic diagrammatical
  dialectal dialectic dialectical diamagnetic diamantine diametral diametric diametrical dianoetic
  diaphanous diaphoretic diaphyseal diaphysial diarrheal diarrheic diarrhetic diarrhoeal diarrhoeic
  diarrhoetic diastolic diatomic diatonic diazo dicarboxylic dicey dichotomous dichromatic
  Dickensian dickey dicky diclinous dicotyledonous dictated dictatorial dictyopteran didactic
  didactical diestrous diestrual dietary dietetic dietetical different differentiable differential
  differentiated difficult diffident diffuse diffused diffusing diffusive digestible digestive
  dighted digital digitate digitigrade dignified dignifying digressive dilapidated dilatory
  dilettante dilettanteish dilettantish diligent dilute diluted diluvial diluvian dim dimensional
  dimensioning diminished diminishing diminuendo diminutive dimmed dimorphic dimorphous dingy dinky
  diocesan dioecian dioecious dioestrous dioestrual Dionysian diploid diplomatic diplomatical
  dipolar dipped dipterous Dipylon dire direct directed directing directional directionless
  directive direful dirigible dirt dirty disabled disabling disabused disadvantaged disadvantageous
  disaffected disagreeable disappointed disappointing disapproving disarming disarranged disarrayed
  disastrous disavowable disbelieving discalceate discalced discarded discernable discernible
  discerning discharged disciform disciplinal disciplinary disciplined disclike disclosed discoid
  discoidal discombobulated discomfited discomposed discomycetous disconcerted disconcerting
  disconfirming disconnected disconsolate discontent discontented discontinued discontinuous
  discordant discorporate discouraged discouraging discourteous discoverable discovered
  discreditable discredited discreet discrepant discrete discretional discretionary discriminable
  discriminate discriminating discriminative discriminatory discursive disdainful diseased
  disembodied disenchanted disenchanting disenfranchised disentangled disfigured disfranchised
  disgraced disgraceful disgruntled disguised disgusted disgustful disgusting disharmonious
  disheartened disheartening dished disheveled dishevelled dishonest dishonorable dishonored
  dishonourable dishy disillusioned disillusioning disinclined disinfectant disingenuous
  disinherited disintegrable disintegrative disinterested disjoined disjoint disjointed disjunct
  disjunctive disklike dislikable disliked dislocated dislogistic disloyal dismal dismantled
  dismayed dismaying dismissed dismissible dismissive disobedient disobliging disordered disorderly
  disorganised disorganized disoriented disorienting disparaging disparate dispassionate dispensable
  dispensed dispersed dispersive dispirited dispiriting displeased displeasing disposable disposed
  dispossessed disproportional disproportionate disputable disputatious disputative disputed
  disqualified disqualifying disquieted disquieting disregarded disreputable disrespectful disrupted
  disruptive dissatisfactory dissatisfied dissected disseminative dissentient dissenting dissentious
  dissident dissilient dissimilar dissimulative dissipated dissociable dissociative dissoluble
  dissolute dissolvable dissolved dissonant dissuasive distaff distal distant distasteful
  distensible distinct distinctive distinguishable distinguished distortable distorted distracted
  distrait distraught distressed distressful distressing distributed distributional distributive
  distrustful disturbed disturbing disunited disused disyllabic dithyrambic diurnal divalent
  divergent diverging divers diverse diversified diversionary diverted diverting dividable divided
  divinatory divine divisible divisional divisive divorced dizygotic dizygous dizzy Djiboutian
  doable docile doctoral doctorial doctrinaire doctrinal documental documentary documented doddering
  doddery dodgy dogged dogging doglike dogmatic dogmatical dolabrate dolabriform doleful
  dolichocephalic dolichocranial dolichocranic dolomitic dolorous dolourous doltish domed domestic
  domesticated domiciliary dominant dominated dominating domineering dominical Dominican Donatist
  done Donnean Donnian donnish doomed doped dopey dopy Dorian doric dormant dormie dormy dorsal
  dorsoventral dosed Dostoevskian Dostoyevskian doting dotted dotty double doubled doubtful doubting
  doughy dour dovish dowdy dowered dowerless downbound downcast downfield downhearted downhill
  downlike downmarket downright downscale downstage downstair downstairs downstream downtown
  downtrodden downward downwind downy dozen dozy drab Draconian drafty dragging draggled drained
  draining dramatic dramaturgic dramaturgical draped drastic draughty drawn dread dreaded dreadful
  dreamed dreamless dreamlike dreamy drear dreary drenched dress dressed dressy dried drifting
  drilled dripless drippy driven driving drizzling drizzly droll drooping droopy dropping dropsical
  drowsing drowsy drudging drugged drugless drumhead drunken drupaceous dry dual dualistic dubious
  dubitable ducal duckbill ductile ductless dud due dulcet dull dulled dumb dumbfounded dumbfounding
  dumbstricken dumbstruck dumfounded dumfounding dummy dumpy dun duncical duncish duodecimal
  duodenal duple duplex duplicable duplicatable duplicate duplicitous durable dural dusky dustlike
  dusty Dutch duteous dutiable dutiful dwarfish dwindling dyadic dyed dying dynamic dynamical
  dynastic dysfunctional dysgenic dyslectic dyslexic dyslogistic dyspeptic dysphemistic dysphoric
  dysplastic dyspneal dyspneic dyspnoeal dyspnoeic dystopian eager eared earless earlier earliest
  early earlyish earned earnest earsplitting earthborn earthbound earthen earthlike earthly
  earthshaking earthy eased east eastbound easterly eastern easternmost eastmost eastside eastward
  easy easygoing Ebionite ebon ebony ebracteate ebullient eccentric ecclesiastic ecclesiastical
  eccrine ecdemic echoic echoing echoless echolike echt eclectic ecologic ecological econometric
  economic economical ecstatic ectodermal ectodermic ectomorphic ectopic ectothermic ectozoan
  Ecuadorian ecumenic ecumenical edacious edematous edental edentate edentulate edentulous edged
  edgeless edgy edible edified edifying edited editorial educated educational educative Edwardian
  eellike eerie eery effaceable effected effective effectual effeminate efferent effervescent
  effervescing effete efficacious efficient efflorescent effluent effortful effortless effulgent
  effusive egalitarian egocentric egoistic egoistical egotistic egotistical egregious Egyptian
  eidetic eighteen eighteenth eightfold eightieth eightpenny eighty Einsteinian elaborate elaborated
  elapsed elastic elasticised elasticized elated elating elder elderly eldest eldritch elect elected
  elective electoral electric electrical electrifying electrocardiographic electrochemical
  electroencephalographic electrolytic electromagnetic electromechanical electromotive
  electronegative electroneutral electronic electrophoretic electropositive electrostatic
  eleemosynary elegant elegiac elemental elementary elephantine elevated eleven eleventh elfin
  elfish elflike elicited elite Elizabethan ellipsoid ellipsoidal elliptic elliptical elocutionary
  elongate elongated eloquent elucidative elusive elvish elysian emaciated emancipated emancipative
  emarginate emasculate emasculated embarrassed embarrassing embattled embedded embezzled emblematic
  emblematical embodied emboldened embolic embonpoint embossed embroiled embryologic embryonal
  embryonic embryotic emended emergent emerging emeritus eminent emmetropic emollient emotional
  emotionless emotive empathetic empathic emphasised emphasized emphatic emphysematous empiric
  empirical employable employed empowered empty empurpled empyreal empyrean emulous enabling
  enamored enate enatic encased enceinte enchained enchanted enchanting encircled encircling
  enclosed encomiastic encompassing encouraged encouraging encroaching encrusted encumbered
  encyclical encyclopaedic encyclopedic encysted endangered endearing ended endemic endemical
  endergonic endermatic endermic endless endocentric endocrinal endocrine endodontic endoergic
  endogamic endogamous endogenetic endogenic endogenous endometrial endomorphic endoparasitic
  endoscopic endothelial endothermal endothermic endovenous endowed endozoan endozoic endurable
  enduring energetic energising energizing enervated enervating enfeebling enforceable enforced
  enfranchised engaged engaging English engorged engraved engrossed engrossing enhanced enhancive
  enigmatic enigmatical enjoyable enkindled enlarged enlightened enlightening enlivened enlivening
  enmeshed ennobling enolic enormous enough enraged enraptured ensiform ensorcelled ensuant ensuing
  entangled enteral enteric enterprising entertained entertaining enthralled enthralling
  enthusiastic enticing entire entitled entomologic entomological entomophilous entozoan entozoic
  entranced entrancing entrenched entrepreneurial enumerable enured enveloping enviable envious
  environmental envisioned enwrapped enzootic enzymatic eolithic eolotropic eonian eosinophilic
  eparchial epenthetic ephemeral Ephesian epic epical epicarpal epicene epicurean Epicurean
  epicyclic epicyclical epideictic epideictical epidemic epidemiologic epidemiological epidermal
  epidermic epidural epigastric epigrammatic epileptic epilithic epimorphic epiphyseal epiphysial
  epiphytic epiphytotic episcopal Episcopal Episcopalian episodic epistemic epistemological
  epistolary epistolatory epithelial epitheliod epizoan epizoic epizootic epochal eponymic eponymous
  equable equanimous equatorial equestrian equiangular equidistant equilateral equine equinoctial
  equipoised equipotent equipped equiprobable equipt equitable equivalent equivocal eradicable
  erasable Erasmian erect erectile eremitic eremitical ergodic ergonomic ergotic ergotropic eristic
  eristical Eritrean eroded erogenous erose erosive erotic errant erratic errhine erring erroneous
  errorless ersatz erstwhile erudite eruptive erythematous erythroid erythropoietic escaped
  eschatological esophageal esoteric especial Essene essential established esteemed esthetic
  esthetical estimable estival Estonian estranged estranging estrogenic estrous estuarial estuarine
  esurient etched eternal ethereal ethical Ethiopian ethnic ethnical ethnocentric ethnographic
  ethnographical ethnologic ethnological etiolate etiolated etiologic etiological etymological
  eucaryotic Eucharistic euclidean euclidian eudaemonic eudemonic eugenic eukaryotic eulogistic
  euphemistic euphonic euphonical euphonious euphonous euphoriant euphoric eupneic eupnoeic
  Eurafrican Eurasian Eurasiatic Eurocentric European Europocentric eusporangiate eutherian
  eutrophic evacuant evaluative evanescent evangelical evangelistic evaporable evaporated
  evaporative evasive even evenhanded eventful eventual evergreen everlasting everyday evidenced
  evident evidential evidentiary evil eviscerate evitable evocative evoked evolutionary ex
  exacerbating exact exacting exaggerated exalted exalting exanimate exasperated exasperating
  exaugural exceeding excellent exceptionable exceptional excess excessive exchangeable exchanged
  excitable excitant excitative excitatory excited exciting exclamatory exclusive excogitative
  excrescent excretory excruciating exculpated exculpatory excursive excusable excusatory excused
  execrable executable executed executive exegetic exegetical exemplary exemplifying exempt
  exergonic exhausted exhaustible exhausting exhaustive exhibitionistic exhilarated exhilarating
  exhortative exhortatory exigent exiguous exilic existent existential existentialist existing
  exocentric exocrine exodontic exoergic exogamic exogamous exogenic exogenous exonerated
  exonerative exorbitant exoteric exothermal exothermic exotic expandable expanded expandible
  expansible expansile expansionist expansive expectable expectant expected expedient expeditionary
  expeditious expendable expensive experienced experient experiential experimental expert expiable
  expiative expiatory expiratory expired explainable explanatory explicable explicit exploded
  exploitative exploitatory exploited exploitive explorative exploratory explosive exponential
  exportable exposed expositive expository express expressed expressible expressionist
  expressionistic expressionless expressive expurgated exquisite exsanguine exsanguinous extant
  extemporaneous extemporary extempore extendable extended extendible extensible extensile
  extensional extensive extenuating exterior exterminable exterminated external exteroceptive
  exterritorial extinct extinguishable extinguished extirpable extortionate extra extracellular
  extractable extractible extracurricular extradural extragalactic extrajudicial extralegal
  extralinguistic extramarital extramural extraneous extraordinaire extraordinary extrasensory
  extrasystolic extraterrestrial extraterritorial extravagant extraversive extravert extraverted
  extravertive extreme extremist extricable extrinsic extropic extrospective extroversive extrovert
  extroverted extrovertish extrovertive extrusive exuberant exultant exulting exuvial eyed eyeless
  eyelike fab fabian Fabian fabled fabricated fabulous faced faceless faceted facetious facial
  facile facilitative facilitatory factious factitious factorial factual facultative faddish faddy
  faded faecal fagged Fahrenheit failing fain faineant faint fainthearted fair fairish faithful
  faithless fake falcate falciform falconine fallacious fallen fallible falling fallow false
  falsetto falsifiable Falstaffian faltering famed familial familiar familiarised familiarising
  familiarized familiarizing famished famous fanatic fanatical fancied fanciful fancy fanged fanlike
  fanned fantabulous fantastic fantastical far faraway farcical farfetched farinaceous farming
  farseeing farsighted farther farthermost farthest fascinated fascinating fascist fascistic
  fashionable fashioned fast fastened fastidious fastigiate fat fatal fatalist fatalistic fated
  fateful fatheaded fatherless fatherlike fatherly fathomable fatigued fatless fattened fattening
  fattish fatty fatuous faucal faultfinding faultless faulty Faustian faux faveolate favorable
  favored favorite favourable favourite fawning fazed fearful fearless fearsome feasible
  featherbrained feathered featheredged featherless featherlike feathery featured featureless
  febrile fecal feckless feculent fecund federal Federal federate federated feeble feebleminded
  feigned feisty felicitous feline fell felonious felted female feminine feminist femoral fencelike
  fenestral feral ferial ferine fermentable ferned fernless fernlike ferny ferocious ferric
  ferromagnetic ferrous fertilizable fervent fervid festal festive fetal fetching fetid fettered
  feudal feudalistic feudatory fevered feverish feverous fewest fey fiberoptic fibreoptic fibrillose
  fibrinous fibrocalcific fibrocartilaginous fibrous fickle fictile fictional fictitious fictive
  fiddling fidgety fiducial fiduciary fiendish fierce fiery fifteen fifteenth fiftieth fifty
  fighting figural figurative figured Fijian filamentlike filamentous filar filarial filariid filial
  filiform Filipino filled filmable filmed filmy filthy fimbriate finable final financial fine
  fineable finer finespun fingered fingerless fingerlike finical finicky finished finite Finnish
  fired fireproof firm firmamental firstborn firsthand fiscal fisheye fishy fissile fissionable
  fissiparous fistular fistulate fistulous fit fitful fitted fitter fitting fivefold fixed fizzing
  fizzy flabbergasted flabby flaccid flagellate flagellated flagging flagitious flagrant flakey
  flaky flamboyant flameproof flaming flammable flaring flash flashy flat flatbottom flatbottomed
  flattened flattering flatulent flaunty flavorful flavorless flavorous flavorsome flavourful
  flavourless flavourous flavoursome flawed flawless flaxen flecked fledged fledgeless fledgeling
  fledgling fleeceable fleecy fleet fleeting Flemish fleshly fleshy flexible flexile flexuous
  flickering flighted flightless flighty flimsy flint flinty flip flippant flirtatious floating
  floaty floccose flocculent flooded floodlighted floodlit floored floppy floral Florentine
  floricultural florid flossy flourishing floury flowered flowering flowerless flowery flowing
  fluctuating fluent fluffy fluid flukey fluky fluorescent flush flushed flustered fluvial fly
  flyaway flyblown flying flyspeck foaming foamy focal focused focussed foetal foetid fogbound
  fogged foggy fogyish foiled foldable foldaway folding foliaceous foliaged foliate foliated
  foliolate foliose folksy follicular following fond foodless foolhardy fooling foolish foolproof
  footed footless footling footloose footsore footsure foppish forbearing forbidden forbidding
  forced forceful forceless forcible forcipate fordable fore foreboding foregoing foregone forehand
  forehanded foreign foremost forensic foreordained foreseeable foreshadowing foresighted
  foresightful forested forethoughtful forfeit forfeited forficate forged forgetful forgettable
  forgivable forgiving forgotten forked forlorn formal formalised formalistic formalized formative
  formed former formic formidable formless Formosan formulaic formulary formulated forte fortemente
  forthcoming forthright fortieth fortified fortissimo fortnightly fortuitous fortunate forty
  forward fossil fossiliferous fossilised fossilized fossorial foster foul fouled found fourfold
  fourhanded fourpenny fourscore foursquare fourteen fourteenth foxy fractional fractious fragile
  fragmental fragmentary fragmented fragrant frail framed Franciscan frangible frank Frankish
  frantic fraternal fraudulent fraught frayed freakish freaky freckled free freeborn freehand
  freehanded freehearted freelance freestanding freewheeling freewill French frenetic frenzied
  frequent fresh freshman fretful fretted Freudian friable fricative frictional frictionless fried
  friendless friendly frightened frightening frightful frigid frigorific frilled frilly fringed
  fringy Frisian frisky frivolous frizzly frizzy frolicky frolicsome front frontal frontmost frore
  frostbitten frosted Frostian frosty frothing frothy froward frowning frowsty frowsy frowzled
  frowzy frozen frugal fruitful fruiting fruitless fruity frumpish frumpy frustrated frustrating
  frustrative fruticose fruticulose fucking fuddled fueled fugacious fugal fuggy fugitive fugly
  fulfilled fulgent fulgid fulgurant fulgurating fulgurous full fulminant fulsome fumbling fumed
  functional functioning fundamental fundamentalist fundamentalistic funded funerary funereal fungal
  fungible fungicidal fungoid fungous funguslike funicular funky funny furious furled furlike
  furnished furred furrowed furry further furthermost furthest furtive fuscous fused fusible
  fusiform fussy fusty futile future futureless futurist futuristic fuzzed fuzzy gabby gabled
  Gabonese Gaelic gaga gainful gainly galactic Galilaean Galilean gallant galled Gallic Gallican
  gallinaceous galling galore galvanic galvanising galvanizing Galwegian Gambian game gamey gammy
  gamopetalous gamy Gandhian gangling gangly gangrenous gaping garbed garbled gardant gargantuan
  garish garlicky garmented garmentless garrulous gaseous gasified gassy gastric gastroduodenal
  gastroesophageal gastrointestinal gastronomic gastronomical gathered gauche gaudy Gauguinesque
  gaumless gaunt gauntleted Gaussian gauzy gawky gay geared gelatinlike gelatinous gelded gelid
  gemmed gemmiferous genealogic genealogical general generalised generalized generational generative
  generic generous genetic genetical genial genic geniculate genital genitive genitourinary Genoese
  genotypic genotypical Genovese genteel gentile gentle gentlemanlike gentlemanly genuine geocentric
  geodesic geodesical geodetic geographic geographical geologic geological geometric geometrical
  geomorphologic geomorphological geophysical geophytic geopolitical Georgian geostationary
  geostrategic geosynchronous geothermal geothermic geriatric German germane Germanic germfree
  germicidal germinal germy gerontological gerundial gestational gesticulating gestural getable
  getatable gettable Ghanaian Ghanese Ghanian ghastly ghostlike ghostly ghoulish GI giant gibbose
  gibbous gibelike Gibraltarian giddy gifted gigantic Gilbertian gilded gilled gilt gimbaled
  gimcrack gimpy ginger gingerly gingery gingival girlish given giving glabellar glabrescent
  glabrous glace glacial glaciated glad gladdened gladiatorial gladsome glamorous glamourous
  glandular glaring glary glassed glassless glassy Glaswegian glaucous glazed gleaming gleeful glial
  glib glimmery glinting glistening glistering glittering glittery global globose globular
  glomerular gloomful glooming gloomy glorified glorious glossopharyngeal glossy glottal
  glottochronological gloved gloveless glowering glowing glued gluey glum gluteal glutinous glutted
  gluttonous glycogenic gnarled gnarly gnomic gnomish gnostic Gnostic go goaded goalless goateed
  gobsmacked goddam goddamn goddamned godforsaken godless godlike godly Goethean Goethian going gold
  golden gonadal gonadotrophic gonadotropic gone gonzo goodish goodly gooey goofy gooselike goosey
  goosy Gordian gorgeous gormless gory gossamer gossipy gothic Gothic gouty governable governing
  governmental gowned grabby graceful graceless gracile gracious gradable gradational gradatory
  graded gradual graduate graduated Graecophile Graecophilic grainy grammatic grammatical grand
  grandiloquent grandiose granitelike granitic granted granular granulated granuliferous
  granulocytic granulomatous granulose grapelike grapey graphic graphical grapy graspable grasping
  grassless grasslike grassroots grassy grateful gratified gratifying grating gratis gratuitous
  gratulatory grave gravelly graven gravid gravimetric gravitational gravitative gray grayish grazed
  greased greaseproof greasy great greater greatest greathearted Grecian greedy Greek green
  greenhouse greenish greensick greenside gregarious Gregorian Grenadian grey greyed greyish
  grieving grievous grilled grim grimy gripping grisly gristly gritty grizzled grizzly groggy
  groomed grooved groovy groping gross grotty grouchy groundbreaking groundless grouped groveling
  grovelling growing grown grownup grubby grudging grueling gruelling gruesome gruff grumbling
  grumose grumous grumpy grungy GU guardant guarded Guatemalan gubernatorial guided guiding guileful
  guileless guiltless guilty Guinean gullible gummed gummy gumptious gushing gushy gusseted
  gustative gustatorial gustatory gusty gutless gutsy guttural Guyanese gymnastic gymnosophical
  gymnospermous gynaecological gynandromorphic gynandromorphous gynecologic gynecological gyral
  gyroscopic habilimented habitable habited habitual hackneyed hadal Hadean haemal haematal haematic
  haematogenic haematological haematopoietic haemic haemolytic haemophilic haemopoietic haemorrhagic
  haggard hagridden haired hairless hairlike hairsplitting hairy Haitian halal halcyon hale half
  halfhearted halfway hallowed hallucinating hallucinatory hallucinogenic halt halting hammered
  hammy handed Handelian handheld handicapped handled handleless handless handmade handsewn handsome
  handstitched handwoven handwritten handy hangdog Hanoverian haphazard hapless haploid haploidic
  happy haptic harassed hard hardback hardbacked hardbound hardcore hardcover hardened hardfisted
  hardheaded hardhearted hardline hardscrabble hardworking hardy harebrained harmful harmless
  harmonic harmonical harmonious harmonised harmonizable harmonized harnessed harried harrowing
  harsh Hasidic Hassidic hastate hasty hatched hated hateful hatless hatted haughty haunted haunting
  Hawaiian hawkish haywire hazardous hazel hazy headed headfirst headless headlike headlong
  headstrong heady healed healing healthful healthier healthy hearable heard hearing hearsay
  heartbreaking heartbroken heartening heartfelt heartless heartrending heartsick heartwarming
  hearty heatable heated heathen heathenish heathlike heatless heavenly heavenward heavy
  heavyhearted heavyset hebdomadal hebdomadary hebephrenic Hebraic Hebraical Hebrew Hebridean hectic
  hedged hedonic hedonistic heedful heedless hefty Hegelian heightening heinous held heliac heliacal
  helical heliocentric Hellenic Hellenistic Hellenistical hellish helmeted helminthic helpful
  helpless hemal hematal hematic hematogenic hematologic hematological hematopoietic hemic
  hemimetabolic hemimetabolous hemimetamorphic hemimetamorphous Hemingwayesque hemiparasitic
  hemispheric hemispherical hemodynamic hemolytic hemophilic hemopoietic hemorrhagic hemostatic
  hempen henpecked hep hepatic hepatotoxic heralded heraldic heraldist herbaceous herbal herbivorous
  herculean here hereditary heretical heritable hermaphrodite hermaphroditic hermeneutic hermetic
  hermitic hermitical heroic heroical Hertzian hesitant hesitating Hesperian het heterocercal
  heterocyclic heterodactyl heterodox heterodyne heteroecious heterogeneous heterogenous heteroicous
  heterologic heterological heterologous heterometabolic heterometabolous heterosexual heterosporous
  heterothermic heterotrophic heterozygous heuristic hewn hex hexadecimal hexagonal hexangular hexed
  hibernal hibernating hick hidden hidebound hideous hidrotic hiemal hierarchal hierarchic
  hierarchical hieratic hieratical hieroglyphic hieroglyphical hifalutin high highborn highbrow
  highbrowed higher highfalutin highfaluting highflying highland hilar hilarious hilly Himalayan
  hind hinder hindering hindermost Hindi hindmost Hindoo Hindu Hindustani hip hiplength hipless
  hipped Hippocratic hircine hired hirsute Hispanic Hispaniolan hispid histologic histological
  historic historical historied histrionic Hitlerian hitless Hittite Hmong hoar hoarse hoary
  hobnailed hogged hoggish hokey holey holistic hollow Hollywood holographic holographical
  holometabolic holometabolous holophytic holozoic holy homebound homegrown homeless homelike homely
  homemade homeopathic homeostatic homeothermic Homeric homesick homespun homeward homey homicidal
  homiletic homiletical hominal homing hominian hominid hominine homocentric homocercal
  homochromatic homocyclic homoecious homoerotic homogeneous homogenised homogenized homogenous
  homoiothermic homologic homological homologous homonymic homonymous homophile homophobic
  homophonic homophonous homosexual homosporous homostyled homostylic homostylous homothermic
  homozygous homy Honduran honest honey honeycombed honeyed honeylike honied honorable honorary
  honored honorific honourable hoofed hooflike hooked hooklike hooved hopeful hopeless horary
  horizontal hormonal horned hornless hornlike horny horrendous horrible horrid horrific horrified
  horrifying hortative hortatory horticultural hospitable hostile hot hotheaded hottish hourlong
  hourly housebound housebroken housewifely howling hoydenish huddled hueless huffish huffy huge
  Hugoesque hulking hulky humane humanist humanistic humanitarian humanlike humble humbled humbling
  humdrum humic humid humified humiliated humiliating humongous humoral humorless humorous
  humourless humourous humpbacked humped hunchbacked hunched hundred hundredth Hungarian hungry
  hunted hurried hurrying hurt hurtful husbandly hushed husky Huxleian Huxleyan hyaline hyaloid
  hyaloplasmic hybrid hydrated hydraulic hydric hydrocephalic hydrodynamic hydroelectric
  hydrographic hydrographical hydrokinetic hydrolyzable hydrometric hydropathic hydrophilic
  hydrophobic hydrophytic hydroponic hydrostatic hydrous hydroxy hygienic hygienical hygrophytic
  hygroscopic hymenal hymeneal hymenopterous hyoid hypaethral hyperactive hyperbolic hyperboloidal
  hypercatalectic hypercritical hyperemic hyperfine hypermetropic hyperopic hypersensitised
  hypersensitive hypersensitized hypertensive hyperthermal hypertonic hypertrophied hypethral
  hypnagogic hypnogogic hypnoid hypnotic hypnotised hypnotized hypoactive hypochondriac
  hypochondriacal hypocritical hypodermal hypodermic hypoglycaemic hypoglycemic hypognathous
  hypophyseal hypophysectomised hypophysectomized hypophysial hypotensive hypothalamic hypothermic
  hypothetic hypothetical hypotonic hypovolaemic hypovolemic hysteric hysterical iambic iatrogenic
  Iberian Ibsenian ic icebound Icelandic ichorous icky iconic iconoclastic icosahedral ictal icteric
  icterogenic ictic icy ideal idealised idealistic idealized ideational idempotent identical
  identifiable identified ideographic ideologic ideological idiographic idiomatic idiomatical
  idiopathic idiosyncratic idiotic idle idolatrous idolised idolized idyllic iffy igneous ignescent
  ignitable ignited ignitible ignoble ignominious ignorant ignored ii iii il iliac ill illative
  illegal illegible illegitimate illiberal illicit illimitable illiterate illogical illuminated
  illuminating illusional illusionary illusive illusory illustrative illustrious ilx ilxx ilxxx
  imaginable imaginary imaginative imbalanced imbecile imbecilic imbricate imbricated imitation
  imitative immaculate immanent immaterial immature immeasurable immediate immemorial immense
  immensurable imminent immiscible immobile immoderate immodest immoral immortal immotile immovable
  immoveable immune immunised immunized immunochemical immunocompetent immunocompromised
  immunodeficient immunogenic immunologic immunological immunosuppressed immunosuppressive
  immunotherapeutic immutable impacted impaired impalpable imparipinnate impartial impassable
  impassioned impassive impatient impeccable impeccant impecunious impeded impeding impelled
  impellent impelling impendent impending impenetrable impenitent imperative imperceptible imperfect
  imperfectible imperforate imperial imperialist imperialistic imperious imperishable impermanent
  impermeable impermissible impersonal impertinent imperturbable imperviable impervious impetiginous
  impetuous impious impish implacable implanted implausible implemental implemented implicated
  implicational implicative implicit implike imploring impolite impolitic imponderable important
  imported importunate imposed imposing impossible impotent impoverished impracticable impractical
  imprecise impregnable impressed impressible impressionable impressionist impressionistic
  impressive imprisoned improbable impromptu improper improvable improved improvident improving
  improvised imprudent impudent impugnable impuissant impulsive impure imputable imputrescible
  inaccessible inaccurate inactive inadequate inadmissible inadvertent inadvisable inaesthetic
  inalienable inalterable inane inanimate inapplicable inapposite inappreciable inappropriate inapt
  inarguable inarticulate inartistic inattentive inaudible inaugural inauspicious inauthentic
  inboard inborn inbound inbred inbuilt incalculable Incan incandescent incapable incapacitated
  incapacitating incarnate incased incautious incendiary incensed incertain incessant incestuous
  inchoate inchoative incident incidental incipient incised incisive incitive inclement inclined
  included inclusive incognito incognizable incognizant incognoscible incoherent incombustible
  incoming incommensurable incommensurate incommodious incommunicado incommunicative incommutable
  incomparable incompatible incompetent incomplete incomprehensible incomprehensive incompressible
  incomputable inconceivable inconclusive incongruent incongruous inconsequent inconsequential
  inconsiderable inconsiderate inconsistent inconsolable inconspicuous inconstant incontestable
  incontestible incontinent incontrovertible inconvenient inconvertible incorporate incorporated
  incorporative incorporeal incorrect incorrigible incorrupt incorruptible increased increasing
  incredible incredulous incremental incriminating incriminatory inculpable inculpative inculpatory
  incumbent incurable incurious incursive incurvate incurved indebted indecent indecipherable
  indecisive indecorous indefatigable indefeasible indefensible indefinable indefinite indehiscent
  indelible indelicate indentured independent indescribable indestructible indeterminable
  indeterminate indexical indexless Indian indicative indicatory indictable indie indifferent
  indigenous indigent indigestible indignant indigo indirect indiscernible indiscreet indiscrete
  indiscriminate indiscriminating indispensable indisposed indisputable indissoluble indistinct
  indistinguishable individual individualised individualist individualistic individualized
  indivisible indocile indolent indomitable Indonesian indoor indrawn indubitable induced inducive
  inductive indulgent indurate indusial industrial industrialised industrialized industrious
  indwelling inebriated inedible ineffable ineffective ineffectual inefficacious inefficient
  inelaborate inelastic inelegant ineligible ineluctable inept inequitable ineradicable inerrable
  inerrant inert inertial inescapable inessential inestimable inevitable inexact inexcusable
  inexhaustible inexorable inexpedient inexpensive inexperienced inexperient inexpert inexpiable
  inexplicable inexplicit inexpressible inexpressive inexpugnable inexpungeable inexpungible
  inextensible inexterminable inextinguishable inextirpable inextricable infallible infamous
  infantile infatuated infeasible infected infectious infective infelicitous inferential inferior
  infernal infertile infinite infinitesimal infinitival infirm inflamed inflammable inflammatory
  inflatable inflated inflationary inflected inflectional inflexible inflowing influent influential
  informal informational informative informatory informed infrahuman inframaxillary infrangible
  infrared infrasonic infrequent infuriated infuriating ingenious ingenuous inglorious ingrained
  ingratiating ingratiatory ingrowing ingrown inguinal inhabitable inhabited inhalant inharmonic
  inharmonious inherent inheritable inherited inheriting inhibited inhibitory inhomogeneous
  inhospitable inhuman inhumane inhumed inimical inimitable iniquitous initial initiative initiatory
  injectable injudicious injured injurious inky inlaid inland inmost innate inner innermost innocent
  innocuous innovational innovative innoxious innumerable innumerate innumerous inodorous
  inoffensive inoperable inoperative inopportune inordinate inorganic inpouring inquiring
  inquisitive inquisitorial inquisitory insalubrious insane insanitary insatiable insatiate
  inscribed inscriptive inscrutable insectan insecticidal insectivorous insecure insensate
  insensible insensitive insentient inseparable inshore inside insidious insightful insignificant
  insincere insinuating insipid insistent insolent insoluble insolvable insolvent insomniac
  insouciant inspirational inspiratory inspired inspiring inspiriting inst instant instantaneous
  instigative instinct instinctive institutional institutionalised institutionalized instructional
  instructive instrumental insubordinate insubstantial insufferable insufficient insular insulting
  insuperable insupportable insurable insured insurgent insurmountable insurrectional
  insurrectionary insusceptible intact intangible integral integrated integrative integumental
  integumentary intellectual intelligent intelligible intemperate intended intense intensified
  intensifying intensional intensive intent intentional interactional interactive interbred
  intercalary intercellular interchangeable interchurch intercollegiate interconnected
  intercontinental intercostal intercrossed interdenominational interdepartmental interdependent
  interdisciplinary interested interesting interfacial interfaith interfering intergalactic interim
  interior interlaced interlacing interlineal interlinear interlinking interlobular interlocking
  interlocutory intermediate intermeshed interminable intermittent intermolecular intermural
  internal international internationalist internationalistic internecine interoceptive interoperable
  interpersonal interplanetary interpretable interpretative interpreted interpretive interracial
  interred interrelated interrogative interrogatory interrupted interscholastic interschool
  intersectant intersecting intersexual interspecies interspecific interstate interstellar
  interstitial intertidal intertribal intervening intervertebral interwoven intestate intestinal
  intimal intimate intimidated intimidating intolerable intolerant intoned intoxicant intoxicated
  intoxicating intracellular intracerebral intracranial intractable intracutaneous intradepartmental
  intradermal intradermic intragroup intralinguistic intralobular intramolecular intramural
  intramuscular intransigent intransitive intrapulmonary intrasentential intraspecies intraspecific
  intrastate intrauterine intravenous intraventricular intrepid intricate intriguing intrinsic
  intrinsical introductory introjected introspective introuvable introversive introverted
  introvertish introvertive intruding intrusive intuitionist intuitive intumescent inundated inured
  inutile invading invalid invalidated invalidating invaluable invariable invariant invasive
  inventive inverse invertebrate inverted invertible investigative investigatory inveterate
  invidious invigorated invigorating invincible inviolable inviolate invisible invitational
  invitatory inviting involucrate involuntary involute involved invulnerable inward inwrought
  iodinated iodinating iodised iodized Ionian ionic Ionic ionised ionized ipsilateral Iraki Iranian
  Iraqi irascible irate ireful irenic iridaceous iridescent iridic Irish iritic irksome iron
  ironclad ironed ironic ironical ironlike ironshod irrational irreclaimable irreconcilable
  irrecoverable irredeemable irreducible irrefutable irregular irrelevant irreligious irremediable
  irremovable irreparable irreplaceable irrepressible irreproachable irreproducible irresistible
  irresolute irresponsible irretrievable irreverent irreversible irrevocable irrevokable irritable
  irritated irritating irritative irruptive ischaemic ischemic isentropic Islamic Ismaili
  isobilateral isochronal isochronous isoclinal isoclinic isocyclic isogonic isolable isolated
  isolating isolationist isolationistic isomeric isometric isometrical isomorphic isomorphous
  isopteran isosceles isosmotic isothermal isothermic isotonic isotopic isotropic isotropous Israeli
  isthmian Italian italic Italic itchy iterative itinerant iv ivied ix ixc ixl Jacksonian Jacobean
  Jacobinic Jacobinical jade jaded jagged jaggy jailed Jain Jainist Jamaican Jamesian jammed
  jangling jangly Japanese jarring jaundiced jaunty Javan Javanese jawed jawless jazzy jealous
  jeering Jeffersonian jejune jelled jellied jellylike jerking jerkwater jerky jesting Jesuit
  Jesuitic Jesuitical jet jetting jeweled jewelled Jewish jiggered jihadi jilted jingling jingly
  jingoistic jinxed jittering jittery jobless jocose jocular jocund joined joint jointed joking
  jolly jolted jolting jolty Jordanian journalistic jovial Jovian jowly joyful joyless joyous
  jubilant Judaic Judaical judgmental judicable judicial judicious jugular juiceless juicy Julian
  jumbled jumbo jumentous jumpy Jungian jungly junior Junoesque jural Jurassic juridic juridical
  jurisdictional jurisprudential juristic just justifiable justificative justificatory justified
  jutting juvenile juxtaposed k kabbalistic kafkaesque Kafkaesque kaleidoscopic kaleidoscopical
  Kampuchean Kantian kaput karyokinetic Kashmiri katabatic katabolic Katari katharobic kayoed
  Kazakhstani Kechuan keeled keen kempt Kenyan kept key keyed keyless Keynesian khaki killable
  killing kin kinaesthetic kindhearted kindled kindly kindred kinesthetic kinetic kinglike kingly
  kinky Kiplingesque kitschy kittenish knackered knavish knifelike knightly knitted knobbed knobbly
  knobby knockabout knockdown knockout knotted knotty knowable knowing knowledgeable known Kokka
  kookie kooky Koranic Korean kosher Kurdish Kuwaiti kyphotic Kyrgyzstani l labeled labelled labial
  labiate labile labored laboring laborious laborsaving laboured labouring laboursaving labyrinthian
  labyrinthine laced lacelike lacerate lacerated lacertilian lachrymal lachrymatory lachrymose
  laciniate lackadaisical lacking lackluster lacklustre laconic lacrimal lacrimatory lactating
  lacteal lactic lactogenic lacustrine lacy laden ladened ladylike laggard laic laid Lamarckian
  lambent lamblike lame lamellibranch lamentable lamented lamenting laminal laminar lamplit lanate
  Lancastrian lancelike lanceolate lancinate lancinating landed landless landlocked landlubberly
  landscaped languid languorous laniary lank lanky Lao Laotian lapidarian lapidary lapsed Laputan
  larboard large larger larghetto larghissimo largish largo larval laryngeal laryngopharyngeal
  lascivious lashing last lasting late lateen latent later lateral latest lathery Latin latinate
  Latino latish latitudinal latitudinarian latter latticed latticelike Latvian laudable laudatory
  laughable laughing laureate laureled laurelled lavender lavish lawful lawless lax laxative lay
  layered lazy leaded leaden leading leadless leafed leafless leaflike leafy leakproof leaky leal
  leaning learned leased least leathered leatherlike leathery leaved leavened Lebanese lecherous lee
  leechlike leering leery leeward left leftish leftist leftmost leftover legal legato legendary
  legged leggy legible legion legislative legitimate legless leglike leguminous Leibnitzian
  Leibnizian leisured leisurely lemonlike lemony lendable lengthened lengthways lengthwise lengthy
  lenient lenitive lenten lentic lenticular lentiform lentiginose lentiginous lentissimo lento
  Leonardesque leonine lepidote leprose leprous leptorhine leptorrhine leptorrhinian leptorrhinic
  leptosporangiate lesbian less lessened lesser lethal lethargic lettered Levantine level
  levelheaded Levitical levorotary levorotatory lewd lexical lexicalised lexicalized lexicographic
  lexicographical lexicostatistic li liable libellous libelous liberal liberalistic liberated
  Liberian libertine libidinal libidinous Libyan licenced licensed licentious licit licked lidded
  lidless Liechtensteiner liege lienal lifeless lifelike lifelong lifesize lifted light lighted
  lightheaded lighthearted lightless lightproof lightsome lightweight ligneous lii liii likable like
  likeable liked likely lilac liliaceous lilliputian Lilliputian lilting limacine limacoid limbed
  limber limbic limbless limited limiting limitless limnological limp limpid Lincolnesque Lincolnian
  lineal linear lined linelike lingual linguistic lingulate linked Linnaean Linnean lionhearted
  lipless liplike lipophilic lipotropic lipped liquefiable liquefied liquescent liquid liquifiable
  liquified lissom lissome listed listless lit lite literal literary literate lithe lithesome lithic
  lithographic lithomantic lithophytic Lithuanian litigious littered little littler littoral
  liturgical liv livable live liveable liveborn livelong lively liver liveried liverish Liverpudlian
  livery livid living loaded loamless loamy loath loathly loathsome lobar lobate lobated lobed
  lobeliaceous lobular local localised localized located loco locomotive locomotor lofty logarithmic
  loggerheaded logical logistic logistical logogrammatic logographic logy lone lonely lonesome long
  longanimous longhand longish longitudinal longsighted longstanding longtime looking loony loopy
  loose looseleaf loosened looted lopsided loquacious lordless lordly lordotic lossless lossy lost
  loth lotic louche lousy loutish louvered lovable loveable loved loveless lovelorn lovely loverlike
  loverly lovesick lovesome loving low lowborn lowbred lowbrow lowbrowed lowercase lowered lowering
  lowermost lowest lowland lowly lowset loyal lubberly lubricated lubricious lucent lucid lucifugal
  lucifugous luckless lucky lucrative luculent lucullan ludicrous lugubrious lukewarm lumbar
  lumbering lumbosacral luminescent luminous lumpen lumpish lumpy lunar lunate lunatic lunisolar
  lupine lurid luscious lush Lusitanian lusterless lustful lustreless lustrous lusty luteal Lutheran
  luxe Luxembourgian Luxemburger luxuriant luxurious lv lvi lvii lviii lx lxi lxii lxiii lxiv lxv
  lxvi lxvii lxviii lxx lxxi lxxii lxxiii lxxiv lxxv lxxvi lxxvii lxxviii lxxx lxxxi lxxxii lxxxiii
  lxxxiv lxxxv lxxxvi lxxxvii lxxxviii lymphatic lymphocytic lymphoid lyonnaise lyophilised
  lyophilized lyrate lyric lyrical lysogenic m macabre macaronic Macedonian macerative Machiavellian
  machinelike macho macrencephalic macrencephalous macro macrobiotic macrocephalic macrocephalous
  macrocosmic macroeconomic macromolecular macroscopic macroscopical maculate mad Madagascan madcap
  maddened maddening made magenta maggoty magic magical magisterial magnanimous magnetic magnetised
  magnetized magnificent magnified magniloquent Magyar maiden maidenlike maidenly mailed maimed main
  mainstreamed maintainable maintained majestic major majuscular majuscule makeshift maladaptive
  maladjusted maladjustive maladroit malapropos malarial Malawian Malay Malayan Malaysian malcontent
  male maledict malefic maleficent malevolent malformed malfunctioning Malian malicious malign
  malignant malleable malnourished malodorous malodourous malposed malted Maltese Malthusian
  maltreated mammalian mammary mammoth manageable managerial Manchurian Mancunian Mandaean mandatory
  Mandean mandibular mandibulate mandibulofacial maneuverable manful mangey mangled mangy maniac
  maniacal manic Manichaean Manichean Manichee maniclike manifest manifold manipulable manipulative
  manky manlike manly manned mannered mannerly mannish manoeuvrable manorial manque mansard mantic
  mantled manual manufactured Manx Maoist maplelike marauding marbled marbleised marbleized marginal
  Marian marine marital maritime marked marketable Markovian marly marmoreal marmorean Maroc maroon
  marooned marred marriageable married marshy marsupial martial Martian marvellous marvelous Marxist
  masculine masked masochistic masonic Masonic Masoretic mass massive masted master mastered
  masterful masterless masterly mastoid mastoidal mat matched matching matchless mated mateless
  material materialistic maternal maternalistic matey mathematical matriarchal matriarchic
  matricentric matrilineal matrilinear matrimonial matronly matt matte matted maturational mature
  matured matutinal maudlin Mauritanian Mauritian mauve maverick mawkish maxi maxillary
  maxillodental maxillofacial maxillomandibular maximal maximising maximizing maximum mayoral mazed
  mazy meager meagerly meagre mealy mealymouthed mean meandering meaning meaningful meaningless
  meanspirited measly measurable measured measureless meatless meaty mechanic mechanical mechanised
  mechanistic mechanized mecopterous meddlesome meddling mediaeval medial median mediate mediated
  mediatorial mediatory medical medicative medicinal medicolegal medieval mediocre meditative
  Mediterranean medium medullary medullated medusoid meek meet megakaryocytic megalithic
  megaloblastic megalomaniacal megalomanic megascopic meiotic melancholic melancholy Melanesian
  meliorative mellifluous mellisonant mellow mellowed melodic melodious melodramatic meltable melted
  melting membered memberless membranous memorable menacing mendacious Mendelian mendicant menial
  meningeal menopausal mensal menstrual mensurable mensural mental mentholated mephistophelean
  mephistophelian mephitic mercantile mercenary mercerised mercerized merchantable merciful
  merciless mercurial Mercurial mercuric mercurous mere meretricious merged merging meridian
  meridional meritable merited meritless meritocratic meritorious Merovingian merry mesenteric
  meshed meshuga meshugga meshugge meshuggeneh meshuggener mesial mesic mesmeric mesmerised
  mesmerized mesmerizing Mesoamerican mesoblastic mesodermal mesolithic mesomorphic mesonic
  mesophytic Mesozoic messianic messy metabolic metabolous metacarpal metacentric metagrabolised
  metagrabolized metagrobolised metagrobolized metal metallic metallike metalloid metallurgic
  metallurgical metameric metamorphic metamorphous metaphoric metaphorical metaphysical metastable
  metastatic metatarsal meteoric meteoritic meteoritical meteorologic meteorological methodical
  Methodist methodological methylated meticulous metonymic metonymical metric metrical metrological
  metropolitan mettlesome Mexican miasmal miasmic micaceous Michelangelesque micro microbial
  microbic microcephalic microcephalous microcosmic microcrystalline microeconomic microelectronic
  micrometeoric micrometeoritic micropylar microscopic microscopical microsomal mid middle
  middlemost middling midget midi midland midmost midway midweekly midwestern miffed mighty migrant
  migrational migratory Milanese milch mild militant militarised militaristic militarized military
  milkless milklike milky milled millenarian millenary millennial millennian million millionth
  mimetic mimic minacious minatory mincing minded mindful mindless mined mineral mingy mini
  miniature minimal minimalist minimized minimum miniscule ministerial ministrant Minoan minor mint
  minty minus minuscular minuscule minute miotic miraculous mired mirky mirrored mirrorlike mirthful
  mirthless miry misanthropic misanthropical misappropriated misbegot misbegotten misbranded
  miscellaneous mischievous miscible miserable miserly misfortunate misguided Mishnaic mislabeled
  mislaid misleading mismatched mismated misogynic misogynistic misogynous misplaced misrelated
  misrepresented missed misshapen missing missional missionary mistakable mistaken mistreated
  mistrustful misty misunderstood misused mithraic mithraistic mitigable mitigated mitigative
  mitigatory mitotic mitral mixable mixed mnemonic mnemotechnic mnemotechnical moated mobbish mobile
  moblike mock mocking mod modal model modeled moderate moderating moderato modern Modern moderne
  modernised modernistic modernized modest modifiable modified modish modular modulated Mohammedan
  moire moist molal molar moldable molded Moldovan moldy molecular molten momentaneous momentary
  momentous Monacan monandrous monarchal monarchic monarchical monastic monastical monatomic
  monaural monecious Monegasque moneran monestrous monetary moneyed moneyless moneymaking Mongol
  Mongolian mongoloid Mongoloid monied monistic monitory monkish mono monoatomic monocarboxylic
  monocarpic monochromatic monochrome monochromic monochromous monocled monoclinal monoclinic
  monoclinous monoclonal monocotyledonous monodic monodical monoecious monoestrous monogamous
  monogenic monogynic monogynous monoicous monolingual monolithic monomaniacal monometallic
  monomorphemic mononuclear mononucleate monophonic Monophysite Monophysitic monoploid monopolistic
  monopteral monosemous monosyllabic monotheistic monotone monotonic monotonous monotypic
  monounsaturated monovalent monovular monozygotic monstrous montane monthlong monthly Montserratian
  monumental moody moonless moonlike moonlit moonstruck moony Moorish moot moraceous moralistic
  Moravian morbid morbific morbilliform mordacious mordant more Moresque morganatic moribund Mormon
  Moroccan moronic morose morphemic morphologic morphological morphophonemic mortal mortgaged
  mortified mortifying mortuary Mosaic Moslem mosstone mossy most motherless motherlike motherly
  mothproof mothy motile motional motionless motivated motivating motivational motivative motive
  motiveless motley motor motored motorial motorised motorized motorless mottled mouldy mountainous
  mounted mournful mourning mouselike mousey mousy mouthless mouthlike movable moveable moved moving
  mown Mozambican Mozartean Mozartian muciferous mucilaginous mucinoid mucinous mucky mucocutaneous
  mucoid mucoidal mucopurulent mucosal mucose mucous muddied muddled muddleheaded muddy muffled
  muggy Muhammadan mulish mullioned multicellular multicolor multicolored multicolour multicoloured
  multicultural multidimensional multiethnic multifaceted multifactorial multifarious multiform
  multilane multilateral multilevel multilingual multinational multinomial multinucleate multiparous
  multipartite multiphase multiple multiplex multiplicative multiplied multipotent multipurpose
  multiracial multistorey multistoried multistory multitudinous multivalent multivariate mum mundane
  municipal munificent mural murdered murderous murine murky murmuring murmurous Muscovite muscular
  musculoskeletal mushy musical musicological musing musky Muslim mussy mustached mustachioed musty
  mutable mutafacient mutagenic mutant mutational mutative mute muted mutilated mutinous mutual
  mutualist muzzy myalgic Mycenaean myelic myelinated myelinic myeloid myocardial myoid myopathic
  myopic myotic myotonic myriad myrmecophagous myrmecophilous myrmecophytic mysophobic mysterious
  mystic mystical mystified mystifying mythic mythical mythologic mythological nacreous nagging
  naiant naif naive naked nameless Namibian naming nanocephalic Napoleonic napped napping nappy
  narcissistic narcoleptic narcotic narcotised narcotising narcotized narcotizing narial narrative
  narrow narrowed narrowing nary nasal nascent nasopharyngeal nasty natal national nationalist
  nationalistic nationwide native nativist nativistic natriuretic natty natural naturalised
  naturalistic naturalized naturistic naughty Nauruan nauseated nauseating nauseous nautical naval
  navicular navigable navigational Nazarene Nazi neandertal Neandertal neanderthal Neanderthal
  Neanderthalian Neapolitan nearby nearsighted neat nebular nebulose nebulous necessitous necked
  neckless necklike necromantic necromantical necrotic nectariferous nectarous nee needed needful
  needled needlelike needless needy nefarious negative neglected neglectful negligent negligible
  negotiable negro negroid neighboring neighborly neighbourly neither neo neoclassic neoclassical
  neoclassicist neoclassicistic neocortical neoliberal neolithic neonatal neoplastic neotenic
  neotenous Nepalese Nepali nephritic nephrotoxic neritic nerveless nervous nervy nescient nestled
  Nestorian net nether nethermost netlike nett netted nettled nettlesome networklike neural
  neuralgic neurasthenic neuroanatomic neuroanatomical neurobiological neuroendocrine neurogenic
  neuroglial neurologic neurological neuromatous neuromotor neuromuscular neuronal neuronic
  neurophysiological neuropsychiatric neuropsychological neurotic neurotoxic neurotropic neuter
  neutered neutral neutralised neutralized new New newborn newfangled newfound newsless newsworthy
  newsy Newtonian next nibbed Nicaean Nicaraguan nice Nicene nidicolous nidifugous niffy nifty
  Nigerian Nigerien niggardly niggling nigh nighted nightlong nightly nightmarish nihilistic Nilotic
  nilpotent nimble ninefold ninepenny nineteen nineteenth ninetieth ninety ninth nipping Nipponese
  nippy nisi nitid nitric nitrogenous nitrous nitwitted Noachian nocent nociceptive noctilucent
  nocturnal nodding nodular nodulated noduled nodulose noetic noiseless noisome noisy nomadic
  nominal nominalistic nominated nominative nomothetic nonabsorbent nonabsorptive nonadaptive
  nonaddictive nonadhesive nonadjacent nonadsorbent nonadsorptive nonaged nonaggressive nonalcoholic
  nonaligned nonappointive nonarbitrable nonarbitrary nonarboreal nonassertive nonassociative
  nonastringent nonautonomous nonbearing nonbelligerent noncaloric noncarbonated noncausal
  noncausative noncellular nonchalant nonchristian nonchurchgoing noncivilised noncivilized
  nonclassical noncollapsable noncollapsible noncolumned noncombatant noncombinative noncombining
  noncombustible noncommercial noncommissioned noncommittal noncommunicable noncompetitive
  noncompliant noncomprehensive nonconcentric nonconducting nonconductive nonconforming
  nonconformist nonconscious noncontagious noncontentious noncontinuous noncontroversial
  nonconvergent noncritical noncrucial noncrystalline noncurrent noncyclic noncyclical nondeductible
  nondenominational nondescript nondigestible nondisposable none nonechoic noneffervescent
  nonelected nonelective nonenterprising nonenzymatic nonequivalent nonessential nonexempt
  nonexistent nonexplorative nonexploratory nonexplosive nonextant nonextensile nonfat nonfatal
  nonfictional nonfigurative nonfinancial nonfissile nonfissionable nonflammable nonflavored
  nonflavoured nonflowering nonfunctional nonglutinous nongranular nongregarious nonhairy
  nonharmonic nonhereditary nonheritable nonhierarchic nonhierarchical nonhuman nonimitative
  nonimmune nonindulgent nonindustrial noninfectious noninflammatory noninheritable noninstitutional
  noninstitutionalised noninstitutionalized nonintegrated nonintellectual noninterchangeable
  nonintersecting noninvasive nonionic nonionised nonionized nonjudgmental nonkosher nonleaded
  nonlegal nonlethal nonlexical nonlinear nonlinguistic nonliteral nonliterary nonliterate nonliving
  nonmagnetic nonmandatory nonmaterial nonmeaningful nonmechanical nonmechanistic nonmedicinal
  nonmetal nonmetallic nonmetamorphic nonmigratory nonmilitary nonmodern nonmonotonic nonmotile
  nonmoving nonmusical nonnative nonnatural nonnegative nonnomadic nonnormative nonobjective
  nonobligatory nonobservant nonopening nonoperational nonoscillatory nonparallel nonparametric
  nonparasitic nonpareil nonparticulate nonpartisan nonpartizan nonpasserine nonperiodic nonpersonal
  nonphotosynthetic nonphysical nonplused nonplussed nonpoisonous nonpolar nonpolitical nonporous
  nonpregnant nonprehensile nonprescription nonproductive nonprofessional nonprofit
  nonprognosticative nonprogressive nonproprietary nonprotractile nonpsychoactive nonpublic
  nonpurulent nonracial nonracist nonradioactive nonrandom nonrational nonreciprocal
  nonreciprocating nonrecreational nonreflecting nonreflective nonrenewable nonrepetitive
  nonrepresentational nonrepresentative nonresident nonresidential nonresilient nonresinous
  nonresiny nonresistant nonresonant nonrestrictive nonreticulate nonretractable nonretractile
  nonreturnable nonreversible nonrhythmic nonrigid nonruminant nonsectarian nonsegmental
  nonsegregated nonsense nonsensical nonsensitive nonsexual nonsignificant nonskid nonslip
  nonslippery nonsocial nonsovereign nonspatial nonspeaking nonspecific nonspherical nonstandard
  nonsteroidal nonstick nonstop nonstructural nonsubjective nonsubmergible nonsubmersible
  nonsuppurative nonsurgical nonsweet nonsyllabic nonsymbiotic nonsynchronous nonsynthetic
  nontaxable nontechnical nontelescopic nontelescoping nonterritorial nonthermal nontoxic
  nontraditional nontransferable nontranslational nontransmissible nonturbulent nonuniform nonunion
  nonunionised nonunionized nonuple nonvenomous nonverbal nonviable nonviolent nonviscid nonvisual
  nonvolatile nonvolatilisable nonvolatilizable nonvoluntary nonwashable nonwoody nordic Nordic
  Norman normative normotensive Norse north northbound northeast northeasterly northeastern
  northeastward northerly northern northernmost northmost northward northwest northwesterly
  northwestern northwestward Norwegian nosed noseless nosey nosocomial nosohusial nostalgic nosy
  notable notched noted noteworthy noticeable noticed notifiable notional notorious nourished
  nourishing novel noxious nth nubbly nubby nubile nuclear nucleate nucleated nude nugatory null
  nullified numb numberless numbing numerable numeral numerate numeric numerical numerological
  numerous Numidian numinous nuptial nursed nurtural nurturant nutbrown nutlike nutrient nutritional
  nutritionary nutritious nutritive nuts nutty nymphomaniac nymphomaniacal oafish oaken oaten
  obdurate obedient obese objectionable objective oblanceolate oblate obligate obligated
  obligational obligatory obliged obliging oblique obliterable obliterate obliterated oblivious
  oblong obnoxious obovate obscene obscure obsequious observable observant observational observed
  observing obsessed obsessional obsessive obsolescent obsolete obstetric obstetrical obstinate
  obstreperous obstructed obstructive obtainable obtrusive obtuse obviating obvious occasional
  occidental occipital occluded occlusive occult occupational occupied occurrent oceangoing oceanic
  ocellated ocher ochre octagonal octal octangular octogenarian octosyllabic octuple ocular odd
  oddish odious odoriferous odorless odorous odourless oecumenic oecumenical offbeat offenceless
  offended offending offenseless offensive offhand offhanded official officious offish offshore
  offside offsides offstage ohmic oiled oily ok okay old Old olden older oldish oldline oleaceous
  oleaginous oleophilic oleophobic olfactive olfactory oligarchic oligarchical olive olivelike
  olympian Olympian Olympic Omani ominous omissible omissive omnibus omnidirectional omnifarious
  omnipotent omnipresent omniscient omnivorous oncologic oncological oncoming oneiric onerous
  onetime ongoing online only onomastic onomatopoeic onomatopoeical onomatopoetic onshore onside
  onstage ontogenetic ontological onymous oozing oozy opalescent opaline opaque open opencast
  opencut opened openhanded openhearted opening openmouthed operable operant operatic operating
  operational operationalist operative operculate operculated operose ophthalmic opinionated
  opinionative opisthognathous opponent opportune opportunist opportunistic opposable opposed
  opposing opposite oppositive oppressed oppressive opprobrious optative opthalmic optic optical
  optimal optimistic optimum optional opulent oracular oral orange orangish oratorical orbicular
  orbiculate orbital orbitual orchestral orchestrated ordained ordered orderly ordinal ordinary
  organic organicistic organisational organised organismal organismic organizational organized
  orgiastic oriental orientated orientating oriented orienting original originative ornamental
  ornate ornery ornithological oropharyngeal orotund orphaned orphic Orphic orthodontic orthodox
  Orthodox orthogonal orthographic orthomolecular orthopaedic orthopedic orthopedical orthoptic
  orthostatic orthotropous Orwellian oscillating oscillatory oscine oscitant osmotic osseous
  ossicular ossiculate ossiferous ossified osteal ostensible ostensive ostentatious otc otherwise
  otherworldly otic otiose ototoxic Ottoman out outback outboard outbound outbred outcast outcaste
  outclassed outdated outdoor outdoorsy outer outermost outfitted outflowing outgoing outlandish
  outlaw outlawed outlined outlying outmoded outmost outraged outrageous outre outrigged outright
  outside outsize outsized outspoken outspread outstanding outstretched outward oval ovarian ovate
  overabundant overactive overage overaged overall overambitious overanxious overarm overawed
  overbearing overblown overbold overburdened overbusy overcareful overcast overcautious
  overconfident overcredulous overcritical overcurious overdelicate overdone overdressed overdue
  overeager overemotional overenthusiastic overexcited overfamiliar overfed overflowing overfond
  overfull overgenerous overgreedy overgrown overhand overhanded overhasty overhead overheated
  overindulgent overjealous overjoyed overladen overland overlarge overloaded overlooked overlooking
  overlying overmodest overmuch overnice overnight overpowering overpriced overprotective overproud
  overreaching overrefined overriding overripe oversea overseas oversensitive overserious oversewn
  oversexed overshot oversize oversized oversolicitous overstated overstrung overstuffed
  oversubscribed oversuspicious overt overturned overvaliant overweening overweight overwhelming
  overwrought overzealous oviform ovine oviparous ovoid ovoviviparous ovular owing owlish own owned
  ownerless oxidative oxidised oxidizable oxidized Oxonian pachydermal pachydermatous pachydermic
  pachydermous pacific Pacific pacifist pacifistic packable packaged packed padded paederastic
  paediatric pagan paid pained painful painless painstaking paintable painted painterly paired
  Pakistani palaeolithic palaeontological palatable palatal palatalised palatalized palatial
  palatine palatoglossal paleoanthropological paleocortical paleolithic paleontological Paleozoic
  Palestinian palingenetic palish Palladian palliative pallid pally palmar palmate palmatifid
  palmlike palmy palpable palpatory palpebrate palpitant palpitating palsied paltry pampering
  Panamanian pancreatic pandemic pandurate panduriform panegyric panegyrical paneled Panhellenic
  panicked panicky panicled paniculate panoplied panoptic panoptical panoramic pantalooned pantheist
  pantheistic pantropic pantropical papal paperback paperbacked paperlike papery papillary papillate
  papilliform papillose papist papistic papistical pappose Papuan parabolic parabolical paraboloidal
  paradigmatic paradisaic paradisaical paradisal paradisiac paradisiacal paradoxical Paraguayan
  parallel paralytic paralytical paralyzed paramagnetic paramedical parametric paramilitary
  paramount paranasal paranoid paranormal paraphrastic paraplegic parapsychological parasitic
  parasitical parasiticidal parasympathetic parasympathomimetic parched pardonable parental parented
  parenteral parenthetic parenthetical parentless pareve parheliacal parhelic parietal paripinnate
  Parisian parked parky parliamentary parlous parochial paroicous parotid parous paroxysmal
  parrotlike parsimonious parted parthenogenetic Parthian partial partible participating
  participatory participial particolored particoloured particular particularised particularistic
  particularized particulate partisan partitive partizan parttime parturient parve parvenu parvenue
  paschal pass passable passant passe passee passerine passing passionate passionless passive past
  pasted pastel pastelike Pasteurian pasteurised pasteurized pastoral pasty pat patched patchy
  patellar patelliform patent patented paternal paternalistic pathetic pathless pathogenic
  pathologic pathological patient patriarchal patriarchic patricentric patrician patrilineal
  patrilinear patrimonial patriotic patristic patristical patronised patronising patronized
  patronizing patronless patronymic patterned Pauline paunchy paved Pavlovian pawky payable paying
  peaceable peaceful peacekeeping peachy peaked peaky peanut pearlescent pearly peaty pebbly
  peccable peccant peckish pectic pectinate pectineal pectoral peculiar pecuniary pedagogic
  pedagogical pedal pedantic pedate pederastic pedestrian pediatric pedigree pedigreed pedunculate
  peeled peerless peeved peevish pejorative pelagic pelecypod pelecypodous pellucid Peloponnesian
  peltate pelvic pemphigous penal penciled pencilled pendant pendent pending pendulous penetrable
  penetrating penetrative penial penile peninsular penitent penitential penitentiary pennate
  penniless pensionable pensive pent pentagonal pentamerous pentangular pentasyllabic pentatonic
  pentavalent pentecostal penultimate penumbral penurious peopled peppery peppy peptic perambulating
  perceivable perceived perceptible perceptive perceptual percipient percussive percutaneous
  perdurable peregrine peremptory perennial perfect perfected perfectible perfervid perfidious
  perfoliate perforate perforated perfumed perfunctory perianal pericardiac pericardial perigonal
  perilous perinasal perinatal perineal periodic periodical periodontal periodontic peripatetic
  peripheral periphrastic peripteral perirhinal perishable peristylar perithelial peritoneal
  peritrichous periwigged perky permanent permeable permeant permeating permeative permed
  permissible permissive permutable pernicious pernickety peroneal perpendicular perpetual perplexed
  perplexing persevering Persian persistent persisting persnickety personable personal personalised
  personalized perspicacious perspicuous persuadable persuasible persuasive pert pertinacious
  pertinent perturbed perturbing peruked Peruvian pervasive perverse perversive perverted pervious
  pesky pessimal pessimistic pessimum pestered pestering pestiferous pestilent pestilential pet
  petaled petalled petalless petallike petaloid petalous petite petitionary petrifying petrous
  petticoated pettish petty petulant phagocytic phalangeal phallic phantasmagoric phantasmagorical
  phantasmal phantom Pharaonic pharisaic pharisaical pharmaceutic pharmaceutical pharmacologic
  pharmacological pharyngeal phenomenal phenotypic phenotypical philanthropic philatelic
  philatelical philharmonic philhellene philhellenic Philippine philistine Philistine philological
  philosophic philosophical phlegmatic phlegmatical phlegmy phobic phocine Phoenician phonemic
  phonetic phoney phonic phonogramic phonologic phonological phony phosphorescent phosphoric
  phosphorous photic photochemical photoconductive photoelectric photoelectrical photoemissive
  photogenic photographic photomechanical photometric photometrical photosensitive photosynthetic
  photovoltaic phrasal phreatic phrenetic phrenic phrenological phyletic phylliform phyllodial
  phylogenetic physical physicochemical physiologic physiological physiotherapeutic phytophagic
  phytophagous phytophilous Piagetian pianissimo pianistic piano picaresque picayune pickled picky
  pictographic pictorial pictural pictured picturesque piddling piebald piecemeal pied pierced
  piercing pietistic pietistical piezoelectric piffling piggish piggy pigheaded pilar pilary
  pillaged pillared pilose pilosebaceous pilotless pilous pimpled pimply pinchbeck pinched pineal
  pinioned pink pinkish pinnate pinnated pinnatifid pinnatisect pinstriped pious piquant piratical
  piscatorial piscatory piscine piscivorous pissed pistillate pitched pitchy piteous pithy pitiable
  pitiful pitiless pitted pituitary pivotal pixilated pizzicato placable placating placative
  placatory placeable placed placental placid placoid plagiarised plagiaristic plagiarized
  plagioclastic plaguey plaguy plain plainspoken plaintive planar planate plane planetal planetary
  plangent planktonic planless planned planoconcave planoconvex planographic plantal plantar planted
  plantigrade plastered plastic platelike platitudinal platitudinous platonic Platonic Platonistic
  platyrhine platyrhinian platyrrhine platyrrhinian platyrrhinic plausible plausive playable played
  playful pleading pleasant pleased pleasing pleasurable plebeian pledged plenary plenteous
  plentiful pleochroic pleomorphic pleonastic plethoric pleural pleurocarpous pliable pliant
  plodding plotted ploughed plowed plucked plucky plugged plumaged plumate plumb plumbable
  plumbaginaceous plumbic plumbous plumed plumelike plumlike plummy plumose plump plumping plumy
  plundered plundering pluperfect plural pluralistic plus plush plushy plutocratic plutocratical
  Plutonian plutonic pneumatic pneumococcal pneumogastric pneumonic poached pocked pocketable
  pockmarked podgy podlike poetic poetical poignant poikilothermic poikilothermous pointed
  pointillist pointillistic pointless poised poisonous pokey poky polar polarographic polemic
  polemical polemoniaceous Polish polished polite politic political polluted pollyannaish poltroon
  polyandrous polyatomic polychromatic polychrome polychromic polycrystalline polydactyl
  polydactylous polyestrous polygamous polygenic polyglot polygonal polygynous polyhedral polymeric
  polymorphemic polymorphic polymorphous Polynesian polynomial polyoestrous polyoicous polypetalous
  polyphase polyphonic polyphonous polyploid polysemantic polysemous polysyllabic polysynthetic
  polytheistic polytonal polyunsaturated polyvalent pomaded pompous ponderable pondering ponderous
  pontifical poor poorly pop popeyed popish popliteal popular populated populous porcine poriferous
  pornographic porose porous porphyritic port portable portentous porticoed portly portrayed
  Portuguese posed posh positionable positional positioning positive positivist positivistic
  possessed possessive possible postal postbiblical postdiluvian postdoctoral posted posterior
  postexilic postganglionic postglacial postgraduate posthumous postictal postindustrial
  postmenopausal postmeridian postmillennial postmodern postmodernist postmortal postmortem
  postnatal postnuptial postoperative postpaid postpartum postpositive postprandial postulational
  postural postwar potable potbellied potbound potent potential potholed potted potty pouched
  pouchlike pouring powdered powdery powered powerful powerless practicable practical practiced
  practised praetorial praetorian Praetorian pragmatic pragmatical praiseful praiseworthy praising
  Prakritic prandial prankish prayerful preachy preadolescent preanal precancerous precarious
  precast precative precatory precautional precautionary precedent precedented precedential
  preceding precious precipitant precipitate precipitating precipitous precise preclinical
  preclusive precocial precocious precognitive preconceived preconcerted preconditioned precooked
  precooled precordial precursory predaceous predacious predatory predestinarian predestinate
  predestined predetermined predicative predictable predictive predigested predisposed predominant
  predominate preeminent preemptive preexistent preexisting prefab prefaded prefatorial prefatory
  prefectural preferable preferent preferential preferred prefigurative prefrontal pregnant
  prehensile prehistoric prehistorical prejudiced prejudicial prejudicious prelapsarian preliminary
  preliterate premarital premature premedical premeditated premenopausal premenstrual premier
  premiere premium premonitory prenatal prenominal prenuptial preoccupied preoperative prepackaged
  prepacked prepaid preparative preparatory prepared preponderant preponderating prepositional
  prepossessing preposterous preprandial prepubertal prepubescent prepupal prerecorded prerequisite
  presbyopic prescient prescribed prescription prescriptive present presentable presentational
  preservable preservative preserved preset presidential presocratic pressed pressing pressor
  prestigious prestissimo presto presumable presumptive presumptuous presymptomatic preteen pretend
  pretended pretentious preternatural pretorial pretorian Pretorian prevailing prevalent prevenient
  preventable preventative preventive previous prewar priapic priceless pricey prickly pricy
  prideful priestlike priestly priggish prim prima primaeval primal primary prime primed primeval
  primiparous primitive primo primordial princely principal principled printable prior prismatic
  prisonlike prissy pristine private privileged privy prize prizewinning pro proactive probabilistic
  probable probationary probative probatory probing problematic problematical procaryotic procedural
  processed processional proclaimed proconsular procreative Procrustean procumbent procurable
  prodigal prodigious prodromal prodromic productive profanatory profane profaned professed
  professional professorial proficient profitable profitless profligate profound profuse
  progestational prognathic prognathous prognostic prognosticative progressive prohibited
  prohibitive prohibitory proinflammatory projected projectile projecting prokaryotic prolate
  proletarian prolific prolix prolonged prolusory prominent promiscuous promising promissory
  promotional promotive prompt promulgated prone pronged prongy pronominal pronounceable pronounced
  proof proofed propaedeutic propagandist propagandistic propagative propellant propellent
  propelling proper propertied propertyless prophetic prophetical prophylactic propitiative
  propitiatory propitious proportionable proportional proportionate proprietary proprioceptive
  propulsive prosaic proscribed prosodic prospective prospering prosperous prospicient prostate
  prostatic prosthetic prosthodontic prostrate prostyle prosy protanopic protean protected
  protecting protective proteinaceous proteolytic proterozoic protestant Protestant proto
  protogeometric prototypal prototypic prototypical protozoal protozoan protozoic protozoological
  protracted protractible protractile protruding protrusible protrusile protrusive protuberant proud
  Proustian provable proved proven provencal proverbial provident providential provincial
  provisional provisionary provisory provocative provoked provoking prox proximal proximate proximo
  prudent prudential prudish prurient Prussian prying pseudo pseudohermaphrodite
  pseudohermaphroditic pseudonymous pseudoperipteral pseudoprostyle pseudoscientific psychedelic
  psychiatric psychiatrical psychic psychical psychoactive psychoanalytic psychoanalytical
  psychogenetic psychogenic psychokinetic psycholinguistic psychological psychometric psychomotor
  psychoneurotic psychopathic psychopathologic psychopathological psychopharmacological psychosexual
  psychosomatic psychotherapeutic psychotic psychotropic pteridological Ptolemaic pubertal
  puberulent pubescent pubic public publicised publicized publishable published pucka puckish
  puddingheaded pudendal pudgy puerile puerperal puff puffed puffy pugilistic pugnacious puissant
  pukka pulchritudinous pulmonary pulmonic pulpy pulseless pulverised pulverized pumped punctilious
  punctual puncturable punctured punctureless pungent punic Punic punishable punished punishing
  punitive punitory punk puny pupal pupillary puppyish puppylike Puranic purblind purchasable pure
  pureblood pureblooded purebred purgative purgatorial purging purifying puritanic puritanical
  purple purplish purposeful purposeless purposive pursuant pursued pursuing pursy purulent pushful
  pushy pusillanimous pussy pustulate putative putdownable putrefacient putrefactive putrefiable
  putrescent putrescible putrid puzzled puzzling pyaemic pycnotic pyemic pyknic pyknotic pyloric
  pyogenic pyramidal pyramidic pyramidical pyrectic pyretic pyrochemical pyroelectric pyroelectrical
  pyrogallic pyrogenetic pyrogenic pyrogenous pyrographic pyroligneous pyrolignic pyrolytic
  pyrotechnic pyrotechnical pyrrhic Pythagorean qabalistic Qatari quack quadrangular quadraphonic
  quadrasonic quadrate quadratic quadrilateral quadrillionth quadripartite quadriphonic quadrisonic
  quadruped quadrupedal quadruple quadruplex quadruplicate quaggy quaint qualified qualitative
  quality quantal quantifiable quantitative quantized quarantined quarrelsome quartan quarterly
  quartzose quasi quaternary quaternate quavering queasy Quebecois Quechuan queenlike queenly queer
  quelled quenched quenchless querulous questionable questioning quick quickset quicksilver
  quiescent quiet quilted quincentenary quincentennial quinquefoliate quintessential quintillionth
  quintuple quirky quits quixotic quizzical quondam quotable quotidian rabbinic rabbinical
  Rabelaisian rabid racemose rachitic racial racist rackety racking racy raddled radial radiant
  radiate radiating radical radio radioactive radiographic radiological radiolucent radiopaque
  radiophonic radiosensitive radiotelephonic raffish raftered ragged raging raiding raimentless
  raining rainless rainproof rainy raisable raiseable raised raising rakish rallentando rallying
  ramate rambling rambunctious ramose ramous rampageous rampant ramshackle rancid rancorous random
  randomised randomized randy ranging rangy rank ranked ranking ransacked ransomed rapacious raped
  rapid rapt raptorial rapturous rare rarefied rarified raring rascally rash rasping raspy
  Rastafarian ratable rateable ratified ratiocinative rational rationalist rationalistic rationed
  ratlike rattlebrained rattled rattlepated rattling ratty raucous raunchy ravaged ravaging ravening
  ravenous ravishing raw rawboned rayless razed razorback reachable reactionary reactionist reactive
  readable ready realised realistic realizable realized reanimated rear rearing rearmost rearward
  reasonable reasoned reasoning reasonless reassured reassuring rebarbative rebellious reborn
  recalcitrant receding receivable received recent receptive recessed recessional recessionary
  recessive rechargeable recherche reciprocal reciprocative reciprocatory reckless reclaimable
  reclaimed recluse reclusive recognisable recognised recognizable recognized recoilless
  recollective recombinant reconcilable reconciled reconciling recondite reconstructed
  reconstructive recorded recoverable recovered recovering recreant recreational recriminative
  recriminatory recrudescent rectal rectangular rectifiable rectified rectilineal rectilinear
  rectosigmoid recumbent recuperative recurrent recurring recursive recurvate recurved recusant
  recyclable red redbrick reddened reddish redeemable redeemed redeeming redemptional redemptive
  redemptory redheaded redistributed redolent redoubled redoubtable reduced reducible reductionist
  reductive redundant redux reechoing reedlike reedy reefy reeking reentrant referable referenced
  referent referential refined reflected reflecting reflective reflex reflexed reflexive reformable
  reformative reformatory reformed Reformed reformist refractile refractive refractory refreshed
  refreshful refreshing refrigerant refrigerated refrigerating refulgent refutable regal regardant
  regardful regardless regenerate regenerating regent regimental regimented regional registered
  regnant regressive regretful regrettable regular regulated regulation regulative regulatory
  rehabilitative reigning reincarnate reinforced reinvigorated reiterative rejected rejective
  rejoicing related relatiative relational relative relativistic relaxant relaxed relaxing releasing
  relentless relevant reliable reliant relieved religious relinquished relocated reluctant remaining
  remarkable Rembrandtesque remediable remedial remindful reminiscent remiss remittent remorseful
  remorseless remote removable removed remunerated remunerative renal renascent rending renegade
  renewable renewed renewing reniform renowned rentable rental renunciant renunciative reorganised
  reorganized repand reparable repayable repeatable repeated repellant repellent repelling repentant
  repetitious repetitive replaceable replete reportable reported reposeful reprehensible
  representable representational representative represented repressed repressing repressive
  reproachful reprobate reproducible reproductive reproving reptilian republican repudiative
  repugnant repulsive reputable requested required requisite rescindable rescued resentful reserved
  resettled resident residential residual residuary resilient resinated resinlike resinous resiny
  resistant resistible resistive resistless resolute resolvable resolved resonant resonating
  resounding resourceful resourceless respectable respected respectful respective respiratory
  resplendent respondent responsible responsive rested restful restive restless restorative
  restrained restricted restricting restrictive resultant resupine resurgent resuscitated retained
  retaliatory retarded retentive reticent reticular reticulate retinal retired retiring retractable
  retracted retractile retral retributive retributory retrievable retro retroactive retroflex
  retroflexed retrograde retrogressive retrorse retrospective retrousse returnable returning
  reusable revealing revelatory revenant revengeful reverberant reverberating reverberative revered
  reverend reverent reverential reverse reversed reversible reversionary reversive revertible
  reverting revised revitalised revitalising revitalized revitalizing revivalistic revived reviving
  revocable revokable revolting revolutionary revolved rewardful rewarding rhapsodic Rhenish
  rheologic rheological rhetorical rheumatic rheumatoid rheumy rhinal rhizoidal rhizomatous
  Rhodesian rhombic rhombohedral rhomboid rhomboidal rhymed rhymeless rhyming rhythmic rhythmical
  riant ribald ribbed ribbonlike ribbony ribless riblike rich rickettsial rickety riddled ridged
  ridiculous Riemannian rife rifled rigged right righteous rightful rightish rightist rightmost
  rigid rigorous riled rimed rimeless riming rimless rimmed rimose rimy ringed ringleted ringlike
  riotous riparian ripe ripened ripping rippled risen risible rising riskless risky risque
  ritardando ritenuto ritual ritualistic ritzy rivalrous riveting roadless roan roaring roast
  roasted robed robotic robotlike robust robustious rockbound rocklike rocky rococo rodlike
  roentgenographic roguish roiled roiling roily rolled rollicking rolling romaic Roman Romance
  Romani Romanian Romanic Romanist Romansh romantic romanticist romanticistic Romany romish roofed
  roofless roomy Rooseveltian rootbound rooted rootless ropey ropy rosaceous rose roseate
  Rosicrucian rostrate rosy rotary rotatable rotated rotational rotatory rotted rotten rotund rouged
  rough roughdried roughened roughhewn roughish roughshod Roumanian round roundabout rounded
  roundheaded roundish rousing Rousseauan routine roving rowdy royal Ruandan rubber rubberlike
  rubbery rubbishy rubicund ruby rudderless ruddy rude rudimentary rueful ruffianly ruffled rugged
  rugose ruined ruinous ruled ruling ruly rum Rumanian Rumansh rumbling rumbustious ruminant
  ruminative rummy rumpled runaway runcinate runic running runny runproof runty rupestral rupicolous
  rural Ruritanian rush rushed rushlike rushy russet Russian rust rusted rustic rustless rustling
  rustproof rustproofed rusty ruthful ruthless rutted ruttish rutty Rwandan Sabahan Sabbatarian
  sabbatic sabbatical sabertoothed Sabine sable saccadic saccharine sacculate sacculated sacerdotal
  sacked saclike sacral sacramental sacred sacrificeable sacrificial sacrilegious sacrosanct sad
  saddled Sadducean sadistic sadomasochistic safe sagacious sage sagging sagittal sagittate
  sagittiform Saharan said sainted saintlike saintly salable salacious salamandriform salaried
  saleable salient salientian saliferous saline salivary sallow salmon salt salted saltish saltlike
  salty salubrious salutary Salvadoran Salvadorean salvageable salverform salvific salving same
  Samoan sanative sanctified sanctimonious sanctionative sanctioned sanctioning sandaled sandalled
  sandlike sandpapery sandy sane sanguinary sanguine sanguineous sanious sanitary sanitised
  sanitized sapid sapiens sapient sapiential sapless saponaceous saponified saporous sapphic Sapphic
  sapphire sapphirine sappy saprobic saprophagous saprophytic saprozoic Sarawakian sarcastic sarcoid
  sarcolemmal sarcolemmic sarcolemnous sarcosomal Sardinian sardonic sartorial sassy satanic Satanic
  satellite satiable satiate satiated satiny satiric satirical satisfactory satisfiable satisfied
  satisfying saturated saturnine satyric satyrical saucy Saudi saurian saute sauteed savage saved
  saving savorless savory savourless savoury saxatile saxicoline saxicolous Saxon scabby scabrous
  scalable scalar scaled scaleless scalelike scalene scaley scalic scalloped scaly scandalmongering
  scandalous scandent Scandinavian scant scanty scaphoid scapose scapular scapulohumeral scarce
  scarecrowish scared scarey scarlet scarred scary scathing scatological scatterbrained scattered
  scattershot scatty scenic scented scentless sceptered sceptical sceptred scheduled schematic
  scheming schismatic schismatical schizoid schizophrenic schmaltzy schmalzy scholarly scholastic
  schoolboyish schoolgirlish schoolwide sciatic scientific scintillant scintillating sciolistic
  sclerosed sclerotic scopal scorbutic scorched scorching scoreless scorned scornful scotch Scotch
  scotomatous Scots Scottish scoundrelly scoured scowling scrabbly scraggly scraggy scrambled
  scrappy scratchy scrawny screaky screaming screechy screwball screwy scrimpy scrimy scripted
  scriptural scrivened scrofulous scrotal scrub scrubbed scrubby scruffy scrumptious scrupulous
  sculpted sculptural sculptured sculpturesque scummy scurfy scurrilous scurrying scurvy Scythian
  seaborne seafaring seagirt seagoing sealed seamanlike seamanly seamed seamless seamy sear
  searching seared searing seasick seasonable seasonal seasoned seated seaward seaworthy sebaceous
  sec secluded second secondary secondhand secret secretarial secretive secretory sectarian
  sectional sectioned sectorial secular secure sedate sedative sedentary sedgelike sedgy sedimentary
  seditious seductive sedulous seeable seeded seedless seedy seeing seeming seemly seeping seething
  segmental segmented segregated seismal seismic seismologic seismological select selected selective
  self selfish selfless selfsame Seljuk sellable semantic semestral semestrial semiabstract
  semiannual semiaquatic semiarid semiautobiographical semiautomatic semicentenary semicentennial
  semicircular semicomatose semiconducting semiconductive semiconscious semidark semidetached
  semiempirical semiformal semihard semiliquid semiliterate semilunar semimonthly seminal
  seminiferous seminude semiofficial semiopaque semiotic semiotical semiparasitic semipermanent
  semipermeable semipolitical semiprecious semiprivate semipublic semirigid semiskilled semisoft
  semisolid semisweet semisynthetic Semite semiterrestrial Semitic semitransparent semitropic
  semitropical semiweekly sempiternal senatorial Senecan Senegalese senescent senile senior sensate
  sensational sensationalistic sensed senseless sensible sensitised sensitising sensitive sensitized
  sensitizing sensorial sensorimotor sensorineural sensory sensual sensuous sent sentential
  sententious sentient sentimental sepaline sepaloid separable separate separated separatist
  separative septal septate septic septicemic septrional septuple sepulchral sequent sequential
  sequestered sequined seraphic seraphical Serbian sere serendipitous serene serflike serial
  sericeous sericultural seriocomic seriocomical serious serologic serological serous serpentine
  serrate serrated serried serrulate serviceable servile servo servomechanical sesquipedalian
  sessile set setaceous setose settled sevenfold seventeen seventeenth seventh seventieth seventy
  severable severe severed sewed sewn sexagenarian sexagesimal sexed sexist sexless sextuple sexy
  Seychellois shabby shackled shaded shadowed shadowy shady shagged shaggy shakable shakeable
  shakedown shaken Shakespearean Shakespearian shaky shallow sham shamanist shamanistic shambolic
  shamed shamefaced shameful shameless shaped shapeless shapely shaping shared sharing sharp
  sharpened shattered shattering shatterproof shaved shaven Shavian sheared sheathed shed sheeny
  sheepish sheeplike sheer sheetlike shelflike shelfy shelled shellproof sheltered shelvy shielded
  shifting shiftless shifty shimmery shingly shining Shinto Shintoist Shintoistic shiny shipboard
  shipshape shirty shitless shitty shivering shivery shoaly shockable shocked shocking shod shodden
  shoddy shoed shoeless Shona shopsoiled shopworn shoreward shorn short shortened shorthand shortish
  shortsighted shot shouldered shouted showery showy shredded shrewd shrewish shrieked shrill
  shrimpy shrinkable shriveled shrivelled shrubby shrunken shuddering shuddery Shuha shut shuttered
  shy Siamese Siberian sibilant sibyllic sibylline Sicilian sick sickening sickish sickly side
  sidearm sidelong sidereal sidesplitting sideways sighted sightless sightly sigmoid sigmoidal sign
  signal signed significant significative Sikh silenced silent siliceous silicious silken silklike
  silky silly silty silvan silver silverish silvern silvery simian similar simple simplex simplified
  simplistic simulated simultaneous sincere sinewy sinful singable Singaporean Singhalese singing
  single singsong singular Sinhala Sinhalese sinister sinistral sinistrorsal sinistrorse Sinitic
  sinkable sinless sinning sintered sinuate sinuous sinusoidal Siouan sissified sissy sissyish
  sisterlike sisterly Sisyphean sitting situated sixfold sixpenny sixteen sixteenth sixth sixtieth
  sixty sizable size sizeable sized sizzling skanky skeletal skeptical sketchy skew skewed skilful
  skilled skillful skim skimmed skimpy skinless skinned Skinnerian skinny skint skintight skirting
  skittish skyward slack slain slaked slanderous slangy slanted slanting slapdash slaphappy
  slapstick slashed slashing slatey slatternly slaty slaughterous Slav slaveholding slaveless
  slavelike Slavic slavish Slavonic sleazy sleek sleeping sleepless sleepy sleepyheaded sleety
  sleeved sleeveless slender sliced slick slicked sliding slight slighting slim slimed slimy
  slippered slippery slipping slippy slipshod slithering slithery slivery sloped sloping slopped
  sloppy sloshed slothful slouchy sloughy Slovakian Slovenian slovenly slow slowgoing slubbed
  sluggish sluicing slumberous slumbery slumbrous slummy slurred slushy sluttish sly small smaller
  smallish smarmy smart smashed smashing smelling smelly smiling smitten smoggy smoked smokeless
  smoking smoky smoldering smooth smoothbore smoothed smoothened smothered smothering smouldering
  smudgy smug smuggled smutty snafu snakelike snaky snappish snappy snarled snarly snazzy sneak
  sneaking sneaky sneering sneezy snide sniffly sniffy snobbish snobby snoopy snooty snorty snotty
  snowbound snowy snub snuff snuffling snuffly snug snuggled soaked soapy soaring sober sobering
  sobersided sociable socialised socialist socialistic socialized societal sociobiologic
  sociobiological sociocultural socioeconomic sociolinguistic sociological sociopathic Socratic
  sodden sodding soft softened softening softheaded softhearted softish soggy soigne soignee soiled
  solanaceous solar sold soldierlike soldierly sole soled soleless solemn solicitous solid
  solidified solitary solo Solomonic soluble solvable solved solvent Somali Somalian somatic
  somatogenetic somatogenic somatosensory somber sombre sometime somniferous somnific somnolent
  sonant songful songlike sonic sonorous sonsie sonsy soothing sooty sophistic sophistical
  sophisticated sophomore soporiferous soporific soppy sopranino soprano sorbed sorbefacient
  sorcerous sordid sore sororal sorrel sorrowful sorrowing sorry sorted soteriological Sotho sottish
  soughing sought soulful soulless sound soundable sounding soundless soundproof soupy sour soured
  sourish soused south southbound southeast southeasterly southeastern southeastward southerly
  southern southernmost southmost southward southwest southwesterly southwestern southwestward
  sovereign Soviet sown sozzled spaced spacey spacial spaciotemporal spacious spacy spangled spangly
  Spanish spanking spare sparing sparkling sparkly sparse spartan Spartan spasmodic spastic spatial
  spatiotemporal spattered spatulate spavined spayed speakable speaking special specialised
  specialistic specialized specifiable specific specified specious specked speckled speckless
  spectacled spectacular spectral spectrographic spectrometric spectroscopic spectroscopical
  specular speculative speechless speedy spellbinding spellbound spendable spendthrift spent
  spermatic spermicidal spermous spheric spherical spheroidal sphingine spic spicate spick spicy
  spiderlike spiderly spidery spiffing spiffy spiked spikelike spiky spinal spindly spineless
  spinnable spinnbar spinose spinous spiny spiral spiraling spirant spirited spiritless spiritous
  spiritual spiritualist spiritualistic spirituous spiteful splanchnic splashed splashy splattered
  splay splayfoot splayfooted splendid splendiferous splenetic splenic splinterless splinterproof
  splintery split splitting splotched spoilable spoiled spoilt spoken spondaic spongelike spongy
  spontaneous spooky sporadic sporogenous sporting sportive sportsmanlike sporty spotless spotted
  spotty spousal spouting sprawling sprawly spread sprigged sprightly springless springlike springy
  sprouted spruce spry spumy spunky spurious spurned spurting squab squabby squalid squalling
  squally squamulose squandered square squared squarish squashed squashy squat squatty squawky
  squeaking squeaky squealing squeamish squeezable squelched squiffy squiggly squinched squint
  squinting squinty squirting squishy stabbing stabile stabilised stabilising stabilized stabilizing
  stable staccato stacked staged stagey stagflationary staggering stagnant stagy staid stainable
  stained stainless stale stalemated Stalinist stalked stalkless stalwart staminate standard
  standardised standardized standby standing standoffish standpat stannic stannous staphylococcal
  staple star starboard starchless starchlike starchy staring stark starkers starless starlike
  starlit starred starring starry starting startled startling starved starving statant stated
  stateless stately statesmanlike statesmanly statewide static stationary statistical stative
  statuary statuesque statute statutory staunch steadfast steadied steady steadying stealthy steamed
  steaming steamy stearic steely steep steepish steerable stellar stellate stemless stemmatic
  stemmed stenographic stenographical stenosed stenotic stentorian stepwise stereo stereophonic
  stereoscopic stereotyped stereotypic stereotypical sterile sterilised sterilized sterling stern
  sternal sternutative sternutatory steroidal stertorous stewed sticking sticky stiff stifled
  stifling stigmatic still stillborn stilly stilted stimulant stimulated stimulating stimulative
  stinging stingless stingy stinking stinky stinting stipendiary stippled stipulatory stirred
  stirring stitched stochastic stock stocked stockinged stocky stodgy stoic Stoic stoical
  stoichiometric stolid stoloniferous stomachal stomachic stomatal stomatous stone stoned stoneless
  stonelike stony stonyhearted stooped stooping stoppable stopped stoppered storeyed storied
  stormbound stormproof stormy stout stouthearted stovepiped straggling straggly straight
  straightarrow straightaway straightforward straightlaced strained straining strait straitlaced
  stranded strange strangled strapless straplike strapping strategic strategical stratified
  Stravinskian Stravinskyan straw stray straying streaked streaky streaming streamlined streetwise
  strengthened strenuous strep streptococcal streptococcic stressed stressful stretch stretchable
  stretched stretchy striate stricken strict strident strikebound striking stringent stringy striped
  stripped stripy strong stroppy struck structural structured struggling strung stubbled stubbly
  stubborn stubby stuck studded studied studious stuffed stuffy stumpy stung stunned stunning
  stunted stupefied stupefying stupendous stupid stuporous sturdy Stygian styleless stylised stylish
  stylistic stylized styptic suasible suave subacid subacute subalpine subaltern subaquatic
  subaqueous subarctic subartesian subatomic subclavian subclinical subconscious subcortical
  subcutaneous subduable subdued subdural subfusc subgross subhuman subjacent subject subjective
  subjugable subjugated subjunctive sublimate sublimated sublime sublimed subliminal sublingual
  subliterary sublittoral sublunar sublunary submarine submerged submergible submersed submersible
  submissive subnormal subocean suboceanic subocular suborbital subordinate subordinating
  subordinative subscribed subscript subsequent subservient subsidiary subsidised subsidized
  subsonic substandard substantial substantiating substantiative substantival substantive
  substitutable substitute subsurface subterminal subterranean subterraneous subtle subtractive
  subtropic subtropical suburban suburbanised suburbanized subversive succeeding successful
  successive succinct succinic succulent such suchlike suckled suctorial Sudanese sudden sudorific
  sudsy suety sufferable suffering sufficient suffocating suffocative suffrutescent suffusive Sufi
  sugared sugarless sugary suggestible suggestive suicidal suitable suited sulcate sulfuretted
  sulfuric sulfurized sulfurous sulky sullen sulphuretted sulphuric sulphurous sultry Sumatran
  Sumerian summary summational summative summery sumptuary sumptuous sunbaked sunburned sunburnt
  sundried sundry sunk sunken sunless sunlit sunny sunrise sunset sunstruck suntanned super
  superable superabundant superannuated superb supercharged supercilious supercritical
  supererogatory superfatted superficial superfine superfluous superhuman superimposed
  superincumbent superior superjacent superlative superlunar superlunary supernal supernatant
  supernatural supernaturalist supernaturalistic supernormal supernumerary superordinate
  superpatriotic superposable supersaturated superscript supersensitised supersensitive
  supersensitized supersonic superstitious supervised supervisory supine supperless supple
  supplemental supplementary suppliant supplicant supplicatory supportable supported supporting
  supportive supposable supposed suppositional suppositious supposititious suppressed suppressive
  suppurative supranational supranormal supraocular supraorbital suprasegmental supreme surd sure
  surefooted surface surficial surgical surging surly surmisable surmountable surmounted surpassing
  surpliced surplus surprised surprising surreal surrealistic surreptitious surrogate surrounded
  surrounding surviving susceptible suspect suspected suspended suspenseful suspensive suspicious
  sustainable sustained sustentacular susurrant susurrous svelte swagger swaggering swampy swank
  swanky swart swarthy swashbuckling swayback swaybacked Swazi Swedish sweeping sweet sweetened
  sweetheart sweetish swell swelled sweltering sweltry swept sweptback sweptwing swift swimming
  swingeing swinging swingy swinish swish swishy Swiss swollen swooning swordlike sworn sybaritic
  sycophantic syllabic syllabled syllogistic sylphlike sylvan symbiotic symbolic symbolical
  symmetric symmetrical sympathetic sympathomimetic sympatric sympetalous symphonic symphonious
  symptomatic symptomless synaesthetic synaptic syncarpous syncategorematic synchronal synchronic
  synchronised synchronized synchronous synclinal syncopated syncretic syncretical syncretistic
  syncretistical syndetic synecdochic synecdochical synergetic synergistic synesthetic synoecious
  synoicous synonymous synoptic synoptical synovial synsemantic syntactic syntactical syntagmatic
  synthetic synthetical syphilitic Syrian syrupy systematic systemic systolic tabby taboo tabu
  tabular tacit taciturn tacky tactful tactical tactile tactless tactual tagged Tahitian Tai tailed
  tailless taillike tailored tainted Taiwanese Tajikistani taken takeout taking talebearing talented
  talentless taliped talismanic talkative talky tall tallish taloned tamable tame tameable tamed
  Tamil tan tangential tangerine tangible tangled tangy tanned tannic tannish tantalising
  tantalizing tantamount Tantric Tantrik Tanzanian Taoist taped tapered tapering tapestried tapped
  tardive tardy tarry tarsal tart Tartarean tartaric Tasmanian tasseled tasselled tasteful tasteless
  tasty tatterdemalion tattered tattling tatty taunting taupe taurine taut tautologic tautological
  tawdry tawny taxable taxing taxonomic taxonomical taxpaying teachable teal tearaway tearful
  tearing tearless teary teased teasing technical technological technophilic technophobic techy
  tectonic tedious teeming teen teenage teenaged teensy teentsy teeny teetotal tegular telegnostic
  telegraphic telemetered teleological telepathic telephonic telescoped telescopic telling telltale
  tellurian telluric telocentric temerarious temperamental temperate tempered tempering tempestuous
  temporal temporary temptable tempting tenable tenacious tenanted tendencious tendentious tender
  tenderhearted tenderised tenderized tending tendinous tenebrific tenebrious tenebrous tenfold
  tenor tense tensed tensile tensional tensionless tentacled tentacular tentative tenth tenuous
  tenured tepid teratogenic terefah terete terminable terminal terminated terminative terminological
  ternary ternate terpsichorean terrene terrestrial terrible terrific terrified terrifying
  territorial terse tertian tertiary tessellated testaceous testamentary testate tested testicular
  testimonial testy tetanic tetchy tethered tetragonal tetramerous tetrametric tetravalent Teutonic
  Texan textbook textile textual textured Thai thalamocortical thalassic thalloid thallophytic
  thankful thankless thawed theatrical Theban theist theistic theistical thematic then thenal thenar
  theocratic theological theoretic theoretical theosophical therapeutic therapeutical thermal
  thermic thermionic thermodynamic thermodynamical thermoelectric thermoelectrical thermogravimetric
  thermohydrometric thermolabile thermometric thermonuclear thermoplastic thermoset thermosetting
  thermostatic thespian thick thickened thickening thickheaded thickset thickspread thieving
  thievish thin thinkable thinking thinned third thirdhand thirsty thirteen thirteenth thirtieth
  thirty thistlelike thoracic Thoreauvian thoriated thornless thorny thorough thoroughbred
  thoroughgoing thoughtful thoughtless thousand thousandth Thracian threadbare threaded threadlike
  thready threatened threatening threefold threepenny threescore thriftless thrifty thrilled
  thrillful thrilling thriving throated throaty throbbing thrombosed thronged throwaway throwback
  thrown thudding thumbed thumping thundering thunderous thunderstruck thundery thwarted thwarting
  thwartwise thyroid thyroidal thyrotoxic Tibetan tibial tickling ticklish tidal tiddly tidy tied
  tiered tigerish tight tightfisted tightfitting tightlipped tiled tillable tilled tilted timbered
  timed timeless timely timeserving timeworn timid Timorese timorous tined tingling tinkling tinkly
  tinned tinny tinpot tinseled tinselly tiny tipped tippy tipsy tiptoe tiptop tired tireless
  tiresome tiring titanic titillated titillating titled tittering titular titulary toadyish toasted
  Tobagonian tod toed toeless together togged Togolese toiling toilsome token tokenish tolerable
  tolerant tomboyish tomentose tomentous tonal toned toneless Tongan tongued tongueless tonguelike
  tonic tonsorial tonsured toothed toothless toothlike toothsome toothy top topical topknotted
  topless topmost topnotch topographic topographical topologic topological topped topping tops
  tormented torn toroidal torpid torrential torrid tortious tortuous tortured torturesome torturing
  torturous torulose total totaled totalistic totalitarian totemic totipotent tottering tottery
  touchable touched touching touchy tough toughened toupeed touristed touristy tousled towering
  towheaded toxic toxicant toxicologic toxicological trabeate trabeated trabecular trabeculate
  traceable tracheal trackable tracked trackless tractable tractile tractive trademarked traditional
  traditionalist traditionalistic tragic tragical tragicomic tragicomical trained traitorous
  tralatitious tramontane trancelike tranquil tranquilising tranquilizing tranquillising
  tranquillizing transactinide transalpine transatlantic transcendent transcendental
  transcontinental transcribed transcultural transcutaneous transdermal transdermic transeunt
  transferable transferrable transfixed transformable transformed transgender transgendered
  transient transistorised transistorized transitional transitive transitory translatable
  translational translucent translunar translunary transmissible transmittable transmitted
  transmontane transmundane transmutable transnational transoceanic transonic transparent
  transpiring transplacental transplantable transpolar transportable transposable transposed
  transsexual transuranic transversal transverse transvestic transvestite trapezoidal trapped trashy
  traumatic travelable traveled travelled traversable treacherous treacly treasonable treasonous
  treasured treated treble treed treeless treelike tref trembling tremendous tremulous trenchant
  trendsetting trendy trepid trespassing triangular triangulate Triassic tribadistic tribal
  tributary tricentenary tricentennial trichromatic trichrome tricksy tricky triclinic tricolor
  tricuspid tricuspidate tried triennial trifid trifling trifoliate trifoliated trifoliolate trig
  trigonal trigonometric trihydroxy trilateral trilingual trilled trillion trillionth trilobate
  trilobated trilobed trim trimmed trimotored Trinidadian trinuclear trinucleate trinucleated
  tripartite tripinnate tripinnated tripinnatifid triple triplex triploid tripping triskaidekaphobic
  tritanopic trite triumphal triumphant triune trivalent trivial trochaic Trojan trophic
  trophoblastic trophotropic tropic tropical troubled troublesome troubling troublous trousered
  truant truculent true truehearted truncate truncated trussed trusted trustful trusting trustworthy
  trusty truthful trying tsarist tsaristic tubal tubby tubed tubeless tubelike tubercular
  tuberculate tuberculoid tuberculous tuberous tubular tucked Tudor tufted tumescent tumid
  tumultuous tuneful tuneless Tunisian tuppeny turbaned turbid turbinate turbulent turgid Turkic
  Turkish Turkmen turned Tuscan tusked tutelar tutelary tutorial tuxedoed twee tweedy twelfth twelve
  twentieth twenty twiggy twiglike twilight twilit twilled twin twinkling twinkly twinned twinning
  twisted twisting twisty twofold twopenny twoscore tympanic tympanitic typic typical typographic
  typographical tyrannic tyrannical tyrannous Tyrolean Tyrolese tzarist u ubiquitous Ugandan ugly
  Ukrainian ulcerated ulcerative ulcerous ulnar ult ulterior ultimate ultimo ultra ultraconservative
  ultramarine ultramicroscopic ultramodern ultramontane ultranationalistic ultrasonic ultraviolet
  umbellar umbellate umbelliferous umbelliform umber umbilical umbilicate umbrageous umbrella
  umbrellalike umpteen umpteenth umptieth umteen umteenth unabashed unabated unable unabridged
  unabused unaccented unacceptable unaccepted unaccessible unaccommodating unaccompanied
  unaccountable unaccredited unaccustomed unachievable unacknowledged unacquainted unacquisitive
  unactable unadaptable unadapted unaddicted unaddressed unadjustable unadjusted unadoptable
  unadorned unadulterated unadventurous unadvisable unadvised unaerated unaesthetic unaffected
  unaffecting unaffectionate unaffiliated unaffixed unafraid unaged unaggressive unagitated unaided
  unaired unairworthy unalarming unalert unalienable unalike unalloyed unalterable unaltered
  unambiguous unambitious unamended unanalyzable unanalyzed unangry unanimated unanimous unannealed
  unannounced unanswerable unanswered unanticipated unapologetic unappareled unapparent unappealable
  unappealing unappeasable unappendaged unappetising unappetizing unappreciated unappreciative
  unapprehensive unapproachable unarbitrary unarguable unargumentative unarmed unarmored unarmoured
  unarticulate unarticulated unartistic unary unascertainable unascribable unashamed unasked
  unassailable unassertive unassignable unassigned unassisted unassuming unassured unasterisked
  unattached unattackable unattainable unattended unattired unattractive unattributable unauthentic
  unauthorised unauthorized unavailable unavailing unavenged unavoidable unavowed unawakened unaware
  unawed unbacked unbaffled unbalanced unbalconied unbanded unbaptised unbaptized unbarred
  unbarreled unbarrelled unbearable unbeatable unbeaten unbecoming unbefitting unbeholden unbeknown
  unbeknownst unbelievable unbelieving unbeloved unbelted unbendable unbending unbeneficed unbent
  unbiased unbiassed unbigoted unbitter unbleached unblemished unblended unblessed unblinking
  unbloody unblushing unbodied unbolted unbooked unbordered unborn unbound unbounded unbowed
  unbraced unbrainwashed unbranched unbranching unbranded unbreakable unbridgeable unbridled
  unbroken unbrushed unburdened unburied unburnished unbuttoned uncamphorated uncanny uncapped
  uncarbonated uncaring uncarpeted uncarved uncastrated uncategorised uncategorized uncaulked
  uncaused unceasing uncensored unceremonial unceremonious uncertain uncertified unchained
  unchallengeable unchallenged unchangeable unchanged unchanging uncharacteristic uncharged
  uncharitable uncharted unchartered unchaste uncheckable unchecked uncheerful unchewable
  unchivalrous unchristian unchristianly unchristlike uncial uncivil uncivilised uncivilized unclad
  unclaimed unclassifiable unclassified unclean uncleanly unclear uncleared unclimbable unclipped
  unclogged unclothed unclouded uncluttered uncoated uncoerced uncoiled uncollected uncollectible
  uncolored uncoloured uncolumned uncombable uncombed uncombined uncomely uncomfortable uncommercial
  uncommercialised uncommercialized uncommitted uncommon uncommunicative uncomparable
  uncompartmented uncompassionate uncompensated uncompetitive uncomplaining uncomplete uncompleted
  uncomplicated uncomplimentary uncompounded uncomprehended uncomprehending uncomprehensible
  uncompromising unconcealed unconcerned unconditional unconditioned unconfessed unconfined
  unconfirmed unconformable unconformist unconfused uncongenial unconnected unconquerable
  unconquered unconscientious unconscionable unconscious unconsecrated unconsidered unconsolable
  unconsolidated unconstipated unconstitutional unconstrained unconstricted unconstructive
  unconsumed unconsummated uncontaminated uncontaminating uncontested uncontrived uncontrollable
  uncontrolled uncontroversial unconventional unconverted unconvertible unconvinced unconvincing
  uncooked uncool uncooperative uncoordinated uncordial uncorrectable uncorrected uncorrelated
  uncorroborated uncorrupted uncounted uncoupled uncousinly uncouth uncovered uncrannied uncreased
  uncreative uncritical uncropped uncrossed uncrowded uncrowned uncrystallised uncrystallized
  unctuous uncultivable uncultivatable uncultivated uncultured uncurbed uncured uncurled uncurtained
  uncurved uncurving uncut undamaged undatable undated undaunted undeceived undecided undecipherable
  undeciphered undeclared undecomposable undecomposed undecorated undedicated undefeated
  undefendable undefended undeferential undefiled undefinable undefined undelineated undemanding
  undemocratic undemonstrative undeniable undenominational undependable undepicted underactive
  underage underarm underbred underclass underclothed undercoated undercover underdeveloped
  underdone underdressed undereducated underemployed underfed underground underhand underhanded
  underhung underivative underived underlying undermanned undermentioned undernourished
  underpopulated underprivileged undersea undersealed undersexed undershot undersize undersized
  underslung understaffed understandable understanding understated understood underwater underway
  underweight undescended undescriptive undeserved undeserving undesigned undesirable undesired
  undesiring undesirous undestroyable undetectable undetected undeterminable undetermined undeterred
  undeveloped undeviating undiagnosable undiagnosed undifferentiated undigested undignified
  undiluted undiminished undimmed undiplomatic undirected undiscerning undischarged undisciplined
  undisclosed undiscouraged undiscoverable undiscovered undiscriminating undisguised undismayed
  undisputable undisputed undissolved undistinguishable undistinguished undistorted undistributed
  undisturbed undiversified undividable undivided undoable undocumented undogmatic undogmatical
  undomestic undomesticated undone undrained undramatic undraped undrawn undreamed undreamt
  undressed undried undrinkable undue undulant undulate undulatory undutiful undyed undying
  undynamic uneager unearned unearthly uneasy uneatable uneconomic uneconomical unedifying unedited
  uneducated uneffective unelaborate unelaborated unembarrassed unembellished unembodied unemotional
  unemphatic unemployable unemployed unenclosed unencouraging unencumbered unended unending
  unendowed unendurable unenergetic unenforceable unenforced unengaged unenlightened unenlightening
  unenlivened unenrgetic unenterprising unenthusiastic unentitled unenviable unequal unequaled
  unequalised unequalized unequalled unequipped unequivocal unerasable unerect unerring unessential
  unestablished unethical uneven uneventful unexacting unexampled unexceeded unexcelled
  unexceptionable unexceptional unexchangeable unexcitable unexcited unexciting unexclusive
  unexcused unexhausted unexpansive unexpected unexpendable unexpended unexpired unexplainable
  unexplained unexploded unexploited unexplorative unexploratory unexplored unexportable unexpressed
  unexpressible unexpressive unexpurgated unextended unfaceted unfading unfailing unfair unfaithful
  unfaltering unfamiliar unfashionable unfastened unfastidious unfathomable unfathomed unfattened
  unfavorable unfavourable unfearing unfeasible unfeathered unfed unfeeling unfeigned unfeminine
  unfenced unfermented unfertile unfertilised unfertilized unfettered unfilled unfilmed unfinished
  unfirm unfit unfitting unfixed unflagging unflappable unflattering unflavored unflavoured unflawed
  unfledged unflinching unfluctuating unflurried unflustered unfocused unfocussed unforbearing
  unforced unforceful unforeseeable unforeseen unforesightful unforested unforethoughtful
  unforfeitable unforgettable unforgivable unforgiving unformed unfortunate unfounded unframed
  unfree unfrequented unfretted unfriendly unfrightened unfrosted unfrozen unfruitful unfueled
  unfulfilled unfunctional unfunded unfunny unfurnished unfurrowed ungainly ungallant ungarbed
  ungarmented ungathered ungeared ungenerous ungentle ungentlemanlike ungentlemanly ungetatable
  unglamorous unglamourous unglazed ungodly ungovernable ungoverned ungraceful ungracious ungraded
  ungrammatical ungrasped ungrateful ungratified ungratifying ungreased ungregarious ungroomed
  ungrudging ungual unguaranteed unguarded unguiculate unguiculated unguided ungulate ungulated
  ungummed ungusseted unhallowed unhampered unhappy unhardened unharmed unharmonious unhatched
  unhazardous unheaded unhealed unhealthful unhealthy unhearable unheard unhearing unheated unheeded
  unheeding unhelpful unheralded unhesitating unhewn unhindered unhinged unholy unhomogenised
  unhomogenized unhoped unhopeful unhuman unhumorous unhurried unhurt unhygienic Uniate unicameral
  unicellular unicuspid unidentifiable unidentified unidimensional unidirectional unifacial unified
  unifilar unifoliate uniform uniformed unifying unilateral unilluminated unilluminating
  unimaginable unimaginative unimagined unimodal unimpaired unimpassioned unimpeachable unimpeded
  unimportant unimposing unimpregnated unimpressed unimpressionable unimpressive unimprisoned
  unimproved unincorporated unindustrialised unindustrialized uninebriated uninfected uninflected
  uninfluenced uninfluential uninformative uninformed uninhabitable uninhabited uninhibited
  uninitiate uninitiated uninjectable uninjured uninominal uninquiring uninquisitive uninspired
  uninspiring uninstructed uninstructive uninsurable uninsured unintegrated unintelligent
  unintelligible unintended unintentional uninterested uninteresting uninterrupted unintimidated
  unintoxicated unintrusive uninucleate uninventive uninvited uninviting uninvolved union Union
  unionised unionized uniovular uniovulate uniparous unipolar unique unironed unisex unisexual
  Unitarian unitary united univalent univalve universal universalist universalistic univocal
  unjointed unjust unjustifiable unjustified unkempt unkept unkeyed unkind unkindled unkindly
  unknowable unknowing unknowledgeable unknown unlabeled unlabelled unlaced unladylike unlamented
  unlatched unlaureled unlaurelled unlawful unleaded unlearned unleavened unlettered unlicenced
  unlicensed unlifelike unlighted unlikable unlike unlikeable unlikely unlimited unlined unlipped
  unlisted unlit unliterary unlittered unlivable unliveable unliveried unloaded unlobed unlocated
  unlocked unlogical unlovable unloved unlovely unloving unlubricated unlucky unmade unmalicious
  unmalleable unmalted unmanageable unmanful unmanlike unmanly unmanned unmannered unmannerly
  unmapped unmarked unmarketable unmarred unmarried unmatchable unmatched unmated unmeasurable
  unmeasured unmechanical unmechanised unmechanized unmediated unmedical unmedicative unmedicinal
  unmelodic unmelodious unmelted unmemorable unmentionable unmercenary unmerchantable unmerciful
  unmerited unmeritorious unmethodical unmilitary unmindful unmined unmingled unmistakable
  unmitigable unmitigated unmixable unmixed unmoderated unmodernised unmodernized unmodifiable
  unmodified unmodulated unmolested unmortgaged unmotivated unmotorised unmotorized unmourned
  unmovable unmoved unmoving unmown unmusical unmutilated unmyelinated unnameable unnamed unnatural
  unnaturalised unnaturalized unnavigable unnecessary unneeded unneighborly unneighbourly unnerved
  unnerving unneurotic unnotched unnoted unnoticeable unnoticed unnourished unnumberable unnumbered
  unnumerable unobjectionable unobjective unobligated unobliging unobservable unobservant unobserved
  unobstructed unobtainable unobtrusive unobvious unoccupied unoffending unofficial unoiled unopen
  unopened unopposable unopposed unordered unorganised unorganized unoriented unoriginal
  unornamented unorthodox unostentatious unowned unoxygenated unpackaged unpaid unpainful
  unpaintable unpainted unpaired unpalatable unparallel unparalleled unpardonable unparented
  unparliamentary unpartitioned unpassable unpasteurised unpasteurized unpatented unpatriotic
  unpatronised unpatronized unpatterned unpaved unpeaceable unpeaceful unpeopled unperceivable
  unperceived unperceiving unperceptive unperformed unpermed unpermissive unperplexed unpersuadable
  unpersuaded unpersuasive unperturbed unpictured unpicturesque unpierced unpigmented unpillared
  unpitying unplaced unplanned unplanted unplayable unplayful unpleasant unpleasing unpledged
  unploughed unplowed unplumbed unpointed unpolished unpolitical unpolluted unpompous unpopular
  unpopulated unportable unposed unpotted unpowered unpracticed unpractised unprecedented
  unpredictable unpredicted unpredictive unprejudiced unpremeditated unprepared unprepossessing
  unpresentable unpresidential unpressed unpretending unpretentious unpreventable unpriestly
  unprincipled unprintable unproblematic unprocessed unprocurable unproductive unprofessional
  unprofitable unprogressive unpromised unpromising unprompted unpronounceable unprophetic
  unpropitious unprotected unprotective unprovable unproved unproven unprovocative unprovoked
  unprovoking unpublishable unpublished unpunctual unpunished unpurified unqualified unquenchable
  unquestionable unquestioned unquestioning unquiet unquotable unraised unranked unratable
  unratified unreachable unreached unreactive unread unreadable unready unreal unrealised
  unrealistic unrealizable unrealized unreasonable unreasoning unreassuring unreceptive
  unreciprocated unrecognisable unrecognised unrecognizable unrecognized unreconcilable unreconciled
  unreconstructed unrecorded unrecoverable unredeemable unredeemed unreduced unrefined unreflected
  unreflective unreformable unreformed unrefreshed unregenerate unregenerated unregistered
  unregretful unregretting unregulated unrehearsed unrelated unrelaxed unreleased unrelenting
  unreliable unrelieved unremarkable unremarked unremedied unremitting unremorseful unremunerative
  unrenewable unrenewed unrentable unrepaired unrepeatable unrepentant unreplaceable unreportable
  unreported unrepresentative unrepressed unreproducible unrequested unrequited unresentful
  unreserved unresistant unresisting unresolvable unresolved unrespectable unresponsive unrested
  unrestrained unrestricted unrestrictive unretentive unretrievable unrevealed unreverberant
  unrevised unrevived unrewarded unrewarding unrhetorical unrhymed unrhythmic unrhythmical unrifled
  unrigged unrighteous unrimed unripe unripened unrivaled unrivalled unromantic unroofed unrouged
  unruffled unruly unsaddled unsafe unsaid unsalable unsalaried unsaleable unsalted unsanctified
  unsanctioned unsanded unsanitary unsaponified unsarcastic unsated unsatiable unsatiated
  unsatisfactory unsatisfiable unsatisfied unsatisfying unsaturated unsaved unsavory unsavoury
  unscalable unscathed unscheduled unscholarly unschooled unscientific unscripted unscrupulous
  unsealed unseamanlike unseamed unseasonable unseasoned unseaworthy unsectarian unsecured
  unseductive unseeable unseeded unseeing unseemly unseen unseeyn unsegmented unsegregated
  unselected unselective unselfconscious unselfish unsensational unsent unsentimental unserviceable
  unservile unsettled unsexed unsexy unshackled unshaded unshadowed unshakable unshaken unshaped
  unshapely unshapen unshared unsharpened unshaved unshaven unsheared unsheathed unshelled
  unshielded unshockable unshod unshoed unshorn unshrinkable unshrinking unshuttered unsighted
  unsightly unsigned unsilenced unsinkable unsized unskilled unskillful unsleeping unsloped
  unsmiling unsmooth unsmoothed unsnarled unsociable unsocial unsoiled unsold unsoldierly
  unsolicited unsoluble unsolvable unsolved unsophisticated unsorted unsought unsound unsoundable
  unsounded unsoured unsown unspaced unsparing unspeakable unspecialised unspecialized unspecific
  unspecified unspectacular unspent unspoiled unspoilt unspoken unsporting unsportsmanlike unspotted
  unstable unstaged unstained unstarred unstated unstatesmanlike unsteady unsterilised unsterilized
  unstilted unstimulating unstinted unstinting unstirred unstoppable unstoppered unstrained
  unstratified unstressed unstructured unstrung unstuck unstudied unstudious unstylish unsuasible
  unsubdivided unsubduable unsubdued unsubmissive unsubstantial unsubstantiated unsubtle
  unsuccessful unsufferable unsugared unsuitable unsuited unsullied unsung unsupervised
  unsupportable unsupported unsupportive unsuppressed unsure unsurmountable unsurpassable
  unsurpassed unsurprised unsurprising unsusceptible unsuspected unsuspecting unsuspicious unswayed
  unsweet unsweetened unswept unswerving unsworn unsyllabic unsyllabled unsymbolic unsymmetric
  unsymmetrical unsympathetic unsympathising unsympathizing unsynchronised unsynchronized
  unsynchronous unsystematic untactful untagged untainted untalented untalkative untamed untangled
  untanned untaped untapped untarnished untasted untaught untaxed untechnical untellable untempered
  untempting untenable untenanted untended untested untethered unthankful unthawed untheatrical
  unthematic unthinkable unthinking unthought unthoughtful unthreatening untidy untied untilled
  untimbered untimely untipped untired untiring untitled untoasted untold untoothed untouchable
  untouched untoughened untoward untraceable untracked untraditional untrained untrammeled
  untrammelled untransferable untranslatable untransmutable untraveled untravelled untraversable
  untraversed untreated untried untrimmed untrod untrodden untroubled untrue untrusting
  untrustworthy untrusty untruthful untucked untufted untuneful unturned untutored untwisted
  untypical ununderstood unusable unuseable unused unusual unutterable unuttered unvaccinated
  unvalued unvaned unvanquishable unvanquished unvaried unvarnished unvarying unveiled unvendible
  unvented unventilated unverbalised unverbalized unverifiable unverified unversed unvigilant
  unvindictive unvitrified unvoiced unvoluntary unvulcanised unvulcanized unwanted unwarmed
  unwarrantable unwarranted unwary unwashed unwatchful unwavering unwaxed unweaned unwearable
  unwearied unweary unwearying unweathered unwebbed unwed unwedded unwelcome unwell unwholesome
  unwieldy unwilled unwilling unwise unwished unwitting unwomanly unwonted unwooded unworkable
  unworkmanlike unworldly unworried unworthy unwounded unwoven unwrapped unwrinkled unwritten
  unyielding up upbeat upbound upcoming upcountry upcurved upended upfield upfront uphill upland
  uplifted upmarket upmost upper uppercase uppermost uppish uppity upraised upright uproarious
  upscale upset upsetting upstage upstair upstairs upstanding upstart upstream uptight uptown
  upturned upward upwind uraemic urban urbane urbanised urbanized urceolate uremic urethral urgent
  uric uricosuric urinary urogenital ursine Uruguayan usable useable used useful useless usual
  usufructuary usurious uterine utile utilised utilitarian utility utilizable utilized utmost
  utopian Utopian utter utterable uttered uttermost uveal uveous uvular uxorial uxorious Uzbekistani
  v vacant vaccinated vacillant vacillating vacuolate vacuolated vacuous vagabond vagal vagile
  vaginal vagrant vague vain vainglorious valedictory valent valetudinarian valetudinary valiant
  valid validated validating validatory valorous valuable valued valueless valved valvular vaned
  vanilla vanished vanquishable vapid vaporific vaporish vaporizable vaporized vaporous vapourific
  vapourisable vapourised vapourish vapourous variable variant varicelliform varicolored
  varicoloured varicose varied variegated variform variolar variolic variolous various varnished
  varying vascular vasiform vasomotor vast vatic vatical vaulted vaulting Vedic vegetal vegetational
  vegetative vegetive vehement vehicular veiled veinal veined veinlike velar velvet velvety venal
  vendable vendible venerable venerating venereal Venetian Venezuelan vengeful venial venomed
  venomous venose venous vented ventilated ventilatory ventral ventricose ventricous ventricular
  venturesome venturous veracious verbal verbalised verbalized verbatim verbose verboten verdant
  veridical verifiable verificatory verified verifying verisimilar veritable vermicular vermiculate
  vermiculated vermiform vermilion vermillion verminous vernacular vernal verrucose versatile versed
  vertebral vertebrate vertical verticillate verticillated vertiginous very vesical vesicant
  vesicatory vesicular vestal vested vestiary vestibular vestigial vestmental vestmented veteran
  veterinary vexatious vexed vexing vi viable viatical vibrant vibrational vibratory vibrionic
  vicarial vicarious vicenary vicennial viceregal vicinal vicious victimised victimized victorian
  Victorian victorious Viennese Vietnamese viewable viewless vigesimal vigilant vigorous vii viii
  vile villainous vinaceous vincible vindicated vindicatory vindictive vinegarish vinegary vinous
  violable violated violative violent violet viral virgin virginal viricidal virile virological
  virtual virtuoso virtuous virucidal virulent visaged visceral viscid viscoelastic viscometric
  viscosimetric viscous viselike visionary visored visual visualised visualized vital vitalizing
  vitiated vitiliginous vitreous vitrified vitriolic vituperative vivace vivacious vivid viviparous
  vixenish vocal vocalic vocational vocative vociferous voguish voiced voiceless void voidable
  volant volar volatile volatilisable volatilised volatilizable volatilized volcanic volitional
  voltaic Voltarean Voltarian voluble volumed volumetric volumetrical voluminous voluntary volunteer
  voluptuary voluptuous volute voluted voracious voteless votive vowellike voyeuristic voyeuristical
  vulcanised vulcanized vulgar vulnerable vulpecular vulpine vulturine vulturous vulval vulvar wacky
  waggish Wagnerian wailful wailing wainscoted waiting wakeful wakeless waking walking walleyed
  walloping wan wandering waning wanted wanting wanton warlike warm warmed warmhearted warming
  warning warped warring warriorlike wartlike warty wary washable washed Washingtonian washy waspish
  waste wasted wasteful watchful waterborne watercress watered waterless waterlogged waterproof
  waterproofed watertight waterworn watery wavelike wavering wavy waxed waxen waxing waxlike waxy
  wayfaring wayward weak weakened weakening weakly wealthy weaned weaponed weaponless wearable
  wearied wearing wearisome weary wearying weather weathered weatherly weatherproof weatherworn
  webbed webby weblike wed wedded wedged wee weedless weedy weeklong weekly weensy weeny weeping
  weepy weighted weightless weighty weird welcome welcoming welfarist well wellborn Welsh Wesleyan
  west westbound westerly western westernmost westmost westside westward wet whacked whacking whacky
  whatever whatsoever wheaten wheeled wheelless wheezing wheezy whimsical whiney whiny whiplike
  whipping whippy whirring whiskered whiskerless whiskery whispered whispering white whitened
  whitewashed whitish whole wholehearted wholemeal wholesale wholesome whopping whorled Wiccan wide
  wideband widespread widowed wieldy wifelike wifely wigged wiggly wigless wild wildcat wilful
  willful willing willowy Wilsonian wilted wily wimpish wimpy windblown windburned windburnt winded
  winding windless windswept windup windward windy winey winged wingless winglike winking winless
  winning winsome wintery wintry winy wired wireless wiry wise wishful wisplike wispy wistful
  witching witchlike withdrawn withered withering witless Wittgensteinian witting witty wizard
  wizardly wizen wizened wobbling wobbly woebegone woeful wolfish wolflike womanish womanlike
  womanly won wonderful wondering wonderworking wondrous wonky wonted wooded wooden woodsy woody
  woolen woolgathering woollen woolly wooly woozy wordless Wordsworthian wordy workable workaday
  working workmanlike world worldly worldwide wormlike wormy worn worried worrisome worrying worse
  worsened worsening worshipful worshipped worst worth worthful worthless worthwhile worthy wound
  wounded wounding woven wraithlike wrapped wrathful wrecked wrenching wretched wriggling wriggly
  wrinkled wrinkleless wrinkleproof wrinkly writhed writhen writhing written wrong wrongful
  wrongheaded wroth wrothful wrought wry WYSIWYG x xanthous xc xci xcii xciii xciv xcl xcv xcvi
  xcvii xcviii xenogeneic xenophobic xeric xerographic xerophytic xi xii xiii xiv xix xl xli xlii
  xliii xliv xlv xlvi xlvii xlviii xv xvi xvii xviii xx xxi xxii xxiii xxiv xxix xxv xxvi xxvii
  xxviii xxx xxxi xxxii xxxiii xxxiv xxxv xxxvi xxxvii xxxviii Yankee yawning yearlong yearly
  yeastlike yeasty Yeatsian yelled yellow yellowed yellowish Yemeni yielding yogic yogistic yokelish
  yon yonder young younger youngish youthful yucky Yugoslav Yugoslavian Yuman yummy zaftig Zairean
  Zairese Zambian zany Zapotec zealous zenithal zero zeroth zestful zesty zigzag zillion Zimbabwean
  Zionist zippy zodiacal zoftig zoic Zolaesque zonal zonary zoological zoonotic zoophagous
  Zoroastrian zygodactyl zygomatic zygomorphic zygomorphous zygotic zymoid zymolytic zymotic) (NM
  (ADJ PLUS) ($COST 10)))
(Bushmen (N (NP PLUS) ($ALSO Bushman) ($COST 10)))
(Chinamen (N (NP PLUS) ($ALSO Chinaman) ($COST 10)))
(Cornishmen (N (NP PLUS) ($ALSO Cornishman) ($COST 10)))
(Dutchmen (N (NP PLUS) ($ALSO Dutchman) ($COST 10)))
(Englishmen (N (NP PLUS) ($ALSO Englishman) ($COST 10)))
(Englishwomen (N (NP PLUS) ($ALSO Englishwoman) ($COST 10)))
(Frenchmen (N (NP PLUS) ($ALSO Frenchman) ($COST 10)))
(Frenchwomen (N (NP PLUS) ($ALSO Frenchwoman) ($COST 10)))
(Irishmen (N (NP PLUS) ($ALSO Irishman) ($COST 10)))
(Irishwomen (N (NP PLUS) ($ALSO Irishwoman) ($COST 10)))
(Klansmen (N (NP PLUS) ($ALSO Klansman) ($COST 10)))
(Norsemen (N (NP PLUS) ($ALSO Norseman) ($COST 10)))
(Northmen (N (NP PLUS) ($ALSO Northman) ($COST 10)))
(Orangemen (N (NP PLUS) ($ALSO Orangeman) ($COST 10)))
(Scotchmen (N (NP PLUS) ($ALSO Scotchman) ($COST 10)))
(Scotchwomen (N (NP PLUS) ($ALSO Scotchwoman) ($COST 10)))
(Scotsmen (N (NP PLUS) ($ALSO Scotsman) ($COST 10)))
(Scotswomen (N (NP PLUS) ($ALSO Scotswoman) ($COST 10)))
(Welshmen (N (NP PLUS) ($ALSO Welshman) ($COST 10)))
(abode (A (IREG PLUS) (PART PLUS) ($ALSO abide) ($COST 10)))
(abode (A (IREG PLUS) (PAST PLUS) ($ALSO abide) ($COST 10)))
(addenda (N (NP PLUS) ($ALSO addendum) ($COST 10)))
(adieux (N (NP PLUS) ($ALSO adieu) ($COST 10)))
(admen (N (NP PLUS) ($ALSO adman) ($COST 10)))
(aircraftmen (N (NP PLUS) ($ALSO aircraftman) ($COST 10)))
(aircraftsmen (N (NP PLUS) ($ALSO aircraftsman) ($COST 10)))
(aircrewmen (N (NP PLUS) ($ALSO aircrewman) ($COST 10)))
(airmen (N (NP PLUS) ($ALSO airman) ($COST 10)))
(airwomen (N (NP PLUS) ($ALSO airwoman) ($COST 10)))
(aldermen (N (NP PLUS) ($ALSO alderman) ($COST 10)))
(alderwomen (N (NP PLUS) ($ALSO alderwoman) ($COST 10)))
(alkalies (N (NP PLUS) ($ALSO alkali) ($COST 10)))
(ambulancemen (N (NP PLUS) ($ALSO ambulanceman) ($COST 10)))
(ambulancewomen (N (NP PLUS) ($ALSO ambulancewoman) ($COST 10)))
(amphorae (N (NP PLUS) ($ALSO amphora) ($COST 10)))
(anchormen (N (NP PLUS) ($ALSO anchorman) ($COST 10)))
(anchorwomen (N (NP PLUS) ($ALSO anchorwoman) ($COST 10)))
(apsides (N (NP PLUS) ($ALSO apsis) ($COST 10)))
(arcked (A (IREG PLUS) (PART PLUS) ($ALSO arc) ($COST 10)))
(arcked (A (IREG PLUS) (PAST PLUS) ($ALSO arc) ($COST 10)))
(arisen (A (IREG PLUS) (PART PLUS) ($ALSO arise) ($COST 10)))
(arose (A (IREG PLUS) (PAST PLUS) ($ALSO arise) ($COST 10)))
(artel (N (NP PLUS) ($ALSO rotl) ($COST 10)))
(artillerymen (N (NP PLUS) ($ALSO artilleryman) ($COST 10)))
(assemblymen (N (NP PLUS) ($ALSO assemblyman) ($COST 10)))
(assemblywomen (N (NP PLUS) ($ALSO assemblywoman) ($COST 10)))
(atria (N (NP PLUS) ($ALSO atrium) ($COST 10)))
(aurar (N (NP PLUS) ($ALSO eyrir) ($COST 10)))
(autochthones (N (NP PLUS) ($ALSO autochthon) ($COST 10)))
(awoke (A (IREG PLUS) (PAST PLUS) ($ALSO awake) ($COST 10)))
(awoken (A (IREG PLUS) (PART PLUS) ($ALSO awake) ($COST 10)))
(backbit (A (IREG PLUS) (PAST PLUS) ($ALSO backbite) ($COST 10)))
(backbitten (A (IREG PLUS) (PART PLUS) ($ALSO backbite) ($COST 10)))
(backslid (A (IREG PLUS) (PART PLUS) ($ALSO backslide) ($COST 10)))
(backslid (A (IREG PLUS) (PAST PLUS) ($ALSO backslide) ($COST 10)))
(backslidden (A (IREG PLUS) (PART PLUS) ($ALSO backslide) ($COST 10)))
(backslidden (A (IREG PLUS) (PAST PLUS) ($ALSO backslide) ($COST 10)))
(backwoodsmen (N (NP PLUS) ($ALSO backwoodsman) ($COST 10)))
(bade (A (IREG PLUS) (PAST PLUS) ($ALSO bid) ($COST 10)))
(badmen (N (NP PLUS) ($ALSO badman) ($COST 10)))
(baggagemen (N (NP PLUS) ($ALSO baggageman) ($COST 10)))
(bagmen (N (NP PLUS) ($ALSO bagman) ($COST 10)))
(bailsmen (N (NP PLUS) ($ALSO bailsman) ($COST 10)))
(banditti (N (NP PLUS) ($ALSO bandit) ($COST 10)))
(bandsmen (N (NP PLUS) ($ALSO bandsman) ($COST 10)))
(bani (N (NP PLUS) ($ALSO ban) ($COST 10)))
(bargemen (N (NP PLUS) ($ALSO bargeman) ($COST 10)))
(barmen (N (NP PLUS) ($ALSO barman) ($COST 10)))
(basemen (N (NP PLUS) ($ALSO baseman) ($COST 10)))
(batmen (N (NP PLUS) ($ALSO batman) ($COST 10)))
(batsmen (N (NP PLUS) ($ALSO batsman) ($COST 10)))
(beadsmen (N (NP PLUS) ($ALSO beadsman) ($COST 10)))
(beaten (A (IREG PLUS) (PART PLUS) ($ALSO beat) ($COST 10)))
(became (A (IREG PLUS) (PAST PLUS) ($ALSO become) ($COST 10)))
(bedesmen (N (NP PLUS) ($ALSO bedesman) ($COST 10)))
(befallen (A (IREG PLUS) (PART PLUS) ($ALSO befall) ($COST 10)))
(befell (A (IREG PLUS) (PAST PLUS) ($ALSO befall) ($COST 10)))
(began (A (IREG PLUS) (PAST PLUS) ($ALSO begin) ($COST 10)))
(begat (A (IREG PLUS) (PAST PLUS) ($ALSO beget) ($COST 10)))
(beggarmen (N (NP PLUS) ($ALSO beggarman) ($COST 10)))
(beggarwomen (N (NP PLUS) ($ALSO beggarwoman) ($COST 10)))
(begirt (A (IREG PLUS) (PART PLUS) ($ALSO begird) ($COST 10)))
(begirt (A (IREG PLUS) (PAST PLUS) ($ALSO begird) ($COST 10)))
(begot (A (IREG PLUS) (PAST PLUS) ($ALSO beget) ($COST 10)))
(begotten (A (IREG PLUS) (PART PLUS) ($ALSO beget) ($COST 10)))
(begun (A (IREG PLUS) (PART PLUS) ($ALSO begin) ($COST 10)))
(beheld (A (IREG PLUS) (PART PLUS) ($ALSO behold) ($COST 10)))
(beheld (A (IREG PLUS) (PAST PLUS) ($ALSO behold) ($COST 10)))
(beholden (A (IREG PLUS) (PART PLUS) ($ALSO behold) ($COST 10)))
(beholden (A (IREG PLUS) (PAST PLUS) ($ALSO behold) ($COST 10)))
(bellmen (N (NP PLUS) ($ALSO bellman) ($COST 10)))
(bent (A (IREG PLUS) (PART PLUS) ($ALSO bend) ($COST 10)))
(bent (A (IREG PLUS) (PAST PLUS) ($ALSO bend) ($COST 10)))
(besought (A (IREG PLUS) (PART PLUS) ($ALSO beseech) ($COST 10)))
(besought (A (IREG PLUS) (PAST PLUS) ($ALSO beseech) ($COST 10)))
(bespoke (A (IREG PLUS) (PAST PLUS) ($ALSO bespeak) ($COST 10)))
(bespoken (A (IREG PLUS) (PART PLUS) ($ALSO bespeak) ($COST 10)))
(bestrewn (A (IREG PLUS) (PART PLUS) ($ALSO bestrew) ($COST 10)))
(bestrid (A (IREG PLUS) (PART PLUS) ($ALSO bestride) ($COST 10)))
(bestrid (A (IREG PLUS) (PAST PLUS) ($ALSO bestride) ($COST 10)))
(bestridden (A (IREG PLUS) (PART PLUS) ($ALSO bestride) ($COST 10)))
(bestrode (A (IREG PLUS) (PAST PLUS) ($ALSO bestride) ($COST 10)))
(betaken (A (IREG PLUS) (PART PLUS) ($ALSO betake) ($COST 10)))
(bethought (A (IREG PLUS) (PART PLUS) ($ALSO bethink) ($COST 10)))
(bethought (A (IREG PLUS) (PAST PLUS) ($ALSO bethink) ($COST 10)))
(betook (A (IREG PLUS) (PAST PLUS) ($ALSO betake) ($COST 10)))
(bidden (A (IREG PLUS) (PART PLUS) ($ALSO bid) ($COST 10)))
(bijoux (N (NP PLUS) ($ALSO bijou) ($COST 10)))
(binmen (N (NP PLUS) ($ALSO binman) ($COST 10)))
(bit (A (IREG PLUS) (PAST PLUS) ($ALSO bite) ($COST 10)))
(bitten (A (IREG PLUS) (PART PLUS) ($ALSO bite) ($COST 10)))
(bled (A (IREG PLUS) (PART PLUS) ($ALSO bleed) ($COST 10)))
(bled (A (IREG PLUS) (PAST PLUS) ($ALSO bleed) ($COST 10)))
(blest (A (IREG PLUS) (PART PLUS) ($ALSO bless) ($COST 10)))
(blest (A (IREG PLUS) (PAST PLUS) ($ALSO bless) ($COST 10)))
(blew (A (IREG PLUS) (PAST PLUS) ($ALSO blow) ($COST 10)))
(blown (A (IREG PLUS) (PART PLUS) ($ALSO blow) ($COST 10)))
(boatmen (N (NP PLUS) ($ALSO boatman) ($COST 10)))
(bogeymen (N (NP PLUS) ($ALSO bogeyman) ($COST 10)))
(bogymen (N (NP PLUS) ($ALSO bogyman) ($COST 10)))
(bolivares (N (NP PLUS) ($ALSO bolivar) ($COST 10)))
(bolsheviki (N (NP PLUS) ($ALSO bolshevik) ($COST 10)))
(bondmen (N (NP PLUS) ($ALSO bondman) ($COST 10)))
(bondsmen (N (NP PLUS) ($ALSO bondsman) ($COST 10)))
(bondswomen (N (NP PLUS) ($ALSO bondswoman) ($COST 10)))
(bondwomen (N (NP PLUS) ($ALSO bondwoman) ($COST 10)))
(boogeymen (N (NP PLUS) ($ALSO boogeyman) ($COST 10)))
(boogiemen (N (NP PLUS) ($ALSO boogieman) ($COST 10)))
(booklice (N (NP PLUS) ($ALSO booklouse) ($COST 10)))
(bookmen (N (NP PLUS) ($ALSO bookman) ($COST 10)))
(bore (A (IREG PLUS) (PAST PLUS) ($ALSO bear) ($COST 10)))
(born (A (IREG PLUS) (PART PLUS) ($ALSO bear) ($COST 10)))
(borne (A (IREG PLUS) (PART PLUS) ($ALSO bear) ($COST 10)))
(bought (A (IREG PLUS) (PART PLUS) ($ALSO buy) ($COST 10)))
(bought (A (IREG PLUS) (PAST PLUS) ($ALSO buy) ($COST 10)))
(bound (A (IREG PLUS) (PART PLUS) ($ALSO bind) ($COST 10)))
(bound (A (IREG PLUS) (PAST PLUS) ($ALSO bind) ($COST 10)))
(bowmen (N (NP PLUS) ($ALSO bowman) ($COST 10)))
(brahmen (N (NP PLUS) ($ALSO brahman) ($COST 10)))
(brainchildren (N (NP PLUS) ($ALSO brainchild) ($COST 10)))
(brakemen (N (NP PLUS) ($ALSO brakeman) ($COST 10)))
(bred (A (IREG PLUS) (PART PLUS) ($ALSO breed) ($COST 10)))
(bred (A (IREG PLUS) (PAST PLUS) ($ALSO breed) ($COST 10)))
(brethren (N (NP PLUS) ($ALSO brother) ($COST 10)))
(broke (A (IREG PLUS) (PAST PLUS) ($ALSO break) ($COST 10)))
(broken (A (IREG PLUS) (PART PLUS) ($ALSO break) ($COST 10)))
(brought (A (IREG PLUS) (PART PLUS) ($ALSO bring) ($COST 10)))
(brought (A (IREG PLUS) (PAST PLUS) ($ALSO bring) ($COST 10)))
(browbeaten (A (IREG PLUS) (PART PLUS) ($ALSO browbeat) ($COST 10)))
(buckteeth (N (NP PLUS) ($ALSO bucktooth) ($COST 10)))
(buffaloes (N (NP PLUS) ($ALSO buffalo) ($COST 10)))
(built (A (IREG PLUS) (PART PLUS) ($ALSO build) ($COST 10)))
(built (A (IREG PLUS) (PAST PLUS) ($ALSO build) ($COST 10)))
(burnt (A (IREG PLUS) (PART PLUS) ($ALSO burn) ($COST 10)))
(burnt (A (IREG PLUS) (PAST PLUS) ($ALSO burn) ($COST 10)))
(bursae (N (NP PLUS) ($ALSO bursa) ($COST 10)))
(bushmen (N (NP PLUS) ($ALSO bushman) ($COST 10)))
(businessmen (N (NP PLUS) ($ALSO businessman) ($COST 10)))
(businesswomen (N (NP PLUS) ($ALSO businesswoman) ($COST 10)))
(busmen (N (NP PLUS) ($ALSO busman) ($COST 10)))
(busses (N (NP PLUS) ($ALSO bus) ($COST 10)))
(bypast (A (IREG PLUS) (PART PLUS) ($ALSO bypass) ($COST 10)))
(bypast (A (IREG PLUS) (PAST PLUS) ($ALSO bypass) ($COST 10)))
(cabmen (N (NP PLUS) ($ALSO cabman) ($COST 10)))
(cacti (N (NP PLUS) ($ALSO cactus) ($COST 10)))
(calces (N (NP PLUS) ($ALSO calx) ($COST 10)))
(calculi (N (NP PLUS) ($ALSO calculus) ($COST 10)))
(calicoes (N (NP PLUS) ($ALSO calico) ($COST 10)))
(calyces (N (NP PLUS) ($ALSO calyx) ($COST 10)))
(came (A (IREG PLUS) (PAST PLUS) ($ALSO come) ($COST 10)))
(cameramen (N (NP PLUS) ($ALSO cameraman) ($COST 10)))
(camerawomen (N (NP PLUS) ($ALSO camerawoman) ($COST 10)))
(capita (N (NP PLUS) ($ALSO caput) ($COST 10)))
(cargoes (N (NP PLUS) ($ALSO cargo) ($COST 10)))
(cattlemen (N (NP PLUS) ($ALSO cattleman) ($COST 10)))
(caught (A (IREG PLUS) (PART PLUS) ($ALSO catch) ($COST 10)))
(caught (A (IREG PLUS) (PAST PLUS) ($ALSO catch) ($COST 10)))
(cavalrymen (N (NP PLUS) ($ALSO cavalryman) ($COST 10)))
(cavemen (N (NP PLUS) ($ALSO caveman) ($COST 10)))
(cerimen (N (NP PLUS) ($ALSO ceriman) ($COST 10)))
(chairmen (N (NP PLUS) ($ALSO chairman) ($COST 10)))
(chairwomen (N (NP PLUS) ($ALSO chairwoman) ($COST 10)))
(challoth (N (NP PLUS) ($ALSO hallah) ($COST 10)))
(chapmen (N (NP PLUS) ($ALSO chapman) ($COST 10)))
(chargemen (N (NP PLUS) ($ALSO chargeman) ($COST 10)))
(charwomen (N (NP PLUS) ($ALSO charwoman) ($COST 10)))
(cherubim (N (NP PLUS) ($ALSO cherub) ($COST 10)))
(chessmen (N (NP PLUS) ($ALSO chessman) ($COST 10)))
(chid (A (IREG PLUS) (PART PLUS) ($ALSO chide) ($COST 10)))
(chid (A (IREG PLUS) (PAST PLUS) ($ALSO chide) ($COST 10)))
(chidden (A (IREG PLUS) (PART PLUS) ($ALSO chide) ($COST 10)))
(chidden (A (IREG PLUS) (PAST PLUS) ($ALSO chide) ($COST 10)))
(children (N (NP PLUS) ($ALSO child) ($COST 10)))
(chose (A (IREG PLUS) (PAST PLUS) ($ALSO choose) ($COST 10)))
(chosen (A (IREG PLUS) (PART PLUS) ($ALSO choose) ($COST 10)))
(chrysalides (N (NP PLUS) ($ALSO chrysalis) ($COST 10)))
(churchmen (N (NP PLUS) ($ALSO churchman) ($COST 10)))
(churchwomen (N (NP PLUS) ($ALSO churchwoman) ($COST 10)))
(ciceroni (N (NP PLUS) ($ALSO cicerone) ($COST 10)))
(clad (A (IREG PLUS) (PART PLUS) ($ALSO clothe) ($COST 10)))
(clad (A (IREG PLUS) (PAST PLUS) ($ALSO clothe) ($COST 10)))
(clansmen (N (NP PLUS) ($ALSO clansman) ($COST 10)))
(clanswomen (N (NP PLUS) ($ALSO clanswoman) ($COST 10)))
(cleft (A (IREG PLUS) (PART PLUS) ($ALSO cleave) ($COST 10)))
(cleft (A (IREG PLUS) (PAST PLUS) ($ALSO cleave) ($COST 10)))
(clergymen (N (NP PLUS) ($ALSO clergyman) ($COST 10)))
(clergywomen (N (NP PLUS) ($ALSO clergywoman) ($COST 10)))
(cloacae (N (NP PLUS) ($ALSO cloaca) ($COST 10)))
(clove (A (IREG PLUS) (PAST PLUS) ($ALSO cleave) ($COST 10)))
(cloven (A (IREG PLUS) (PART PLUS) ($ALSO cleave) ($COST 10)))
(clung (A (IREG PLUS) (PART PLUS) ($ALSO cling) ($COST 10)))
(clung (A (IREG PLUS) (PAST PLUS) ($ALSO cling) ($COST 10)))
(coachmen (N (NP PLUS) ($ALSO coachman) ($COST 10)))
(coalmen (N (NP PLUS) ($ALSO coalman) ($COST 10)))
(coastguardsmen (N (NP PLUS) ($ALSO coastguardsman) ($COST 10)))
(coccyges (N (NP PLUS) ($ALSO coccyx) ($COST 10)))
(cognomina (N (NP PLUS) ($ALSO cognomen) ($COST 10)))
(colones (N (NP PLUS) ($ALSO colon) ($COST 10)))
(colossi (N (NP PLUS) ($ALSO colossus) ($COST 10)))
(committeemen (N (NP PLUS) ($ALSO committeeman) ($COST 10)))
(committeewomen (N (NP PLUS) ($ALSO committeewoman) ($COST 10)))
(congressmen (N (NP PLUS) ($ALSO congressman) ($COST 10)))
(congresswomen (N (NP PLUS) ($ALSO congresswoman) ($COST 10)))
(conmen (N (NP PLUS) ($ALSO conman) ($COST 10)))
(conquistadores (N (NP PLUS) ($ALSO conquistador) ($COST 10)))
(consortia (N (NP PLUS) ($ALSO consortium) ($COST 10)))
(continua (N (NP PLUS) ($ALSO continuum) ($COST 10)))
(corpora (N (NP PLUS) ($ALSO corpus) ($COST 10)))
(corpsmen (N (NP PLUS) ($ALSO corpsman) ($COST 10)))
(councilmen (N (NP PLUS) ($ALSO councilman) ($COST 10)))
(councilwomen (N (NP PLUS) ($ALSO councilwoman) ($COST 10)))
(countermen (N (NP PLUS) ($ALSO counterman) ($COST 10)))
(countersank (A (IREG PLUS) (PAST PLUS) ($ALSO countersink) ($COST 10)))
(countersunk (A (IREG PLUS) (PART PLUS) ($ALSO countersink) ($COST 10)))
(countersunk (A (IREG PLUS) (PAST PLUS) ($ALSO countersink) ($COST 10)))
(counterwomen (N (NP PLUS) ($ALSO counterwoman) ($COST 10)))
(countrymen (N (NP PLUS) ($ALSO countryman) ($COST 10)))
(countrywomen (N (NP PLUS) ($ALSO countrywoman) ($COST 10)))
(cowmen (N (NP PLUS) ($ALSO cowman) ($COST 10)))
(cracksmen (N (NP PLUS) ($ALSO cracksman) ($COST 10)))
(craftsmen (N (NP PLUS) ($ALSO craftsman) ($COST 10)))
(craftswomen (N (NP PLUS) ($ALSO craftswoman) ($COST 10)))
(cragsmen (N (NP PLUS) ($ALSO cragsman) ($COST 10)))
(crept (A (IREG PLUS) (PART PLUS) ($ALSO creep) ($COST 10)))
(crept (A (IREG PLUS) (PAST PLUS) ($ALSO creep) ($COST 10)))
(crewmen (N (NP PLUS) ($ALSO crewman) ($COST 10)))
(criteria (N (NP PLUS) ($ALSO criterion) ($COST 10)))
(crossbowmen (N (NP PLUS) ($ALSO crossbowman) ($COST 10)))
(crossbred (A (IREG PLUS) (PART PLUS) ($ALSO crossbreed) ($COST 10)))
(crossbred (A (IREG PLUS) (PAST PLUS) ($ALSO crossbreed) ($COST 10)))
(cruces (N (NP PLUS) ($ALSO crux) ($COST 10)))
(cumulonimbi (N (NP PLUS) ($ALSO cumulonimbus) ($COST 10)))
(curricula (N (NP PLUS) ($ALSO curriculum) ($COST 10)))
(curst (A (IREG PLUS) (PART PLUS) ($ALSO curse) ($COST 10)))
(curst (A (IREG PLUS) (PAST PLUS) ($ALSO curse) ($COST 10)))
(cyclopes (N (NP PLUS) ($ALSO cyclops) ($COST 10)))
(dadoes (N (NP PLUS) ($ALSO dado) ($COST 10)))
(dairymen (N (NP PLUS) ($ALSO dairyman) ($COST 10)))
(dairywomen (N (NP PLUS) ($ALSO dairywoman) ($COST 10)))
(dalesmen (N (NP PLUS) ($ALSO dalesman) ($COST 10)))
(dealt (A (IREG PLUS) (PART PLUS) ($ALSO deal) ($COST 10)))
(dealt (A (IREG PLUS) (PAST PLUS) ($ALSO deal) ($COST 10)))
(deliverymen (N (NP PLUS) ($ALSO deliveryman) ($COST 10)))
(deskmen (N (NP PLUS) ($ALSO deskman) ($COST 10)))
(desperadoes (N (NP PLUS) ($ALSO desperado) ($COST 10)))
(dicta (N (NP PLUS) ($ALSO dictum) ($COST 10)))
(didoes (N (NP PLUS) ($ALSO dido) ($COST 10)))
(dilettanti (N (NP PLUS) ($ALSO dilettante) ($COST 10)))
(dive (N (NP PLUS) ($ALSO diva) ($COST 10)))
(djinn (N (NP PLUS) ($ALSO djinni) ($COST 10)))
(dogteeth (N (NP PLUS) ($ALSO dogtooth) ($COST 10)))
(dominoes (N (NP PLUS) ($ALSO domino) ($COST 10)))
(done (A (IREG PLUS) (PART PLUS) ($ALSO do) ($COST 10)))
(doormen (N (NP PLUS) ($ALSO doorman) ($COST 10)))
(dormice (N (NP PLUS) ($ALSO dormouse) ($COST 10)))
(dove (A (IREG PLUS) (PAST PLUS) ($ALSO dive) ($COST 10)))
(draftsmen (N (NP PLUS) ($ALSO draftsman) ($COST 10)))
(draftswomen (N (NP PLUS) ($ALSO draftswoman) ($COST 10)))
(draughtsmen (N (NP PLUS) ($ALSO draughtsman) ($COST 10)))
(draughtswomen (N (NP PLUS) ($ALSO draughtswoman) ($COST 10)))
(drawn (A (IREG PLUS) (PART PLUS) ($ALSO draw) ($COST 10)))
(dreamt (A (IREG PLUS) (PART PLUS) ($ALSO dream) ($COST 10)))
(dreamt (A (IREG PLUS) (PAST PLUS) ($ALSO dream) ($COST 10)))
(drew (A (IREG PLUS) (PAST PLUS) ($ALSO draw) ($COST 10)))
(driven (A (IREG PLUS) (PART PLUS) ($ALSO drive) ($COST 10)))
(drove (A (IREG PLUS) (PAST PLUS) ($ALSO drive) ($COST 10)))
(dug (A (IREG PLUS) (PART PLUS) ($ALSO dig) ($COST 10)))
(dug (A (IREG PLUS) (PAST PLUS) ($ALSO dig) ($COST 10)))
(dustmen (N (NP PLUS) ($ALSO dustman) ($COST 10)))
(dwelt (A (IREG PLUS) (PART PLUS) ($ALSO dwell) ($COST 10)))
(dwelt (A (IREG PLUS) (PAST PLUS) ($ALSO dwell) ($COST 10)))
(earthmen (N (NP PLUS) ($ALSO earthman) ($COST 10)))
(echoes (N (NP PLUS) ($ALSO echo) ($COST 10)))
(effluvia (N (NP PLUS) ($ALSO effluvium) ($COST 10)))
(entozoa (N (NP PLUS) ($ALSO entozoan) ($COST 10)))
(epiglottides (N (NP PLUS) ($ALSO epiglottis) ($COST 10)))
(epizoa (N (NP PLUS) ($ALSO epizoan) ($COST 10)))
(esophagi (N (NP PLUS) ($ALSO esophagus) ($COST 10)))
(everymen (N (NP PLUS) ($ALSO everyman) ($COST 10)))
(excisemen (N (NP PLUS) ($ALSO exciseman) ($COST 10)))
(eyeteeth (N (NP PLUS) ($ALSO eyetooth) ($COST 10)))
(fallen (A (IREG PLUS) (PART PLUS) ($ALSO fall) ($COST 10)))
(farragoes (N (NP PLUS) ($ALSO farrago) ($COST 10)))
(fed (A (IREG PLUS) (PART PLUS) ($ALSO feed) ($COST 10)))
(fed (A (IREG PLUS) (PAST PLUS) ($ALSO feed) ($COST 10)))
(feet (N (NP PLUS) ($ALSO foot) ($COST 10)))
(fell (A (IREG PLUS) (PAST PLUS) ($ALSO fall) ($COST 10)))
(fellaheen (N (NP PLUS) ($ALSO fellah) ($COST 10)))
(fellahin (N (NP PLUS) ($ALSO fellah) ($COST 10)))
(fellowmen (N (NP PLUS) ($ALSO fellowman) ($COST 10)))
(felt (A (IREG PLUS) (PART PLUS) ($ALSO feel) ($COST 10)))
(felt (A (IREG PLUS) (PAST PLUS) ($ALSO feel) ($COST 10)))
(femora (N (NP PLUS) ($ALSO femur) ($COST 10)))
(ferrymen (N (NP PLUS) ($ALSO ferryman) ($COST 10)))
(fezzes (N (NP PLUS) ($ALSO fez) ($COST 10)))
(fiascoes (N (NP PLUS) ($ALSO fiasco) ($COST 10)))
(fibulae (N (NP PLUS) ($ALSO fibula) ($COST 10)))
(fieldmice (N (NP PLUS) ($ALSO fieldmouse) ($COST 10)))
(fieldsmen (N (NP PLUS) ($ALSO fieldsman) ($COST 10)))
(firemen (N (NP PLUS) ($ALSO fireman) ($COST 10)))
(fishermen (N (NP PLUS) ($ALSO fisherman) ($COST 10)))
(flagella (N (NP PLUS) ($ALSO flagellum) ($COST 10)))
(flagmen (N (NP PLUS) ($ALSO flagman) ($COST 10)))
(flatfeet (N (NP PLUS) ($ALSO flatfoot) ($COST 10)))
(fled (A (IREG PLUS) (PART PLUS) ($ALSO flee) ($COST 10)))
(fled (A (IREG PLUS) (PAST PLUS) ($ALSO flee) ($COST 10)))
(flew (A (IREG PLUS) (PAST PLUS) ($ALSO fly) ($COST 10)))
(floodlit (A (IREG PLUS) (PART PLUS) ($ALSO floodlight) ($COST 10)))
(floodlit (A (IREG PLUS) (PAST PLUS) ($ALSO floodlight) ($COST 10)))
(flown (A (IREG PLUS) (PART PLUS) ($ALSO fly) ($COST 10)))
(flung (A (IREG PLUS) (PART PLUS) ($ALSO fling) ($COST 10)))
(flung (A (IREG PLUS) (PAST PLUS) ($ALSO fling) ($COST 10)))
(foemen (N (NP PLUS) ($ALSO foeman) ($COST 10)))
(footmen (N (NP PLUS) ($ALSO footman) ($COST 10)))
(forbad (A (IREG PLUS) (PAST PLUS) ($ALSO forbid) ($COST 10)))
(forbade (A (IREG PLUS) (PAST PLUS) ($ALSO forbid) ($COST 10)))
(forbidden (A (IREG PLUS) (PART PLUS) ($ALSO forbid) ($COST 10)))
(forbore (A (IREG PLUS) (PAST PLUS) ($ALSO forbear) ($COST 10)))
(forborne (A (IREG PLUS) (PART PLUS) ($ALSO forbear) ($COST 10)))
(forefeet (N (NP PLUS) ($ALSO forefoot) ($COST 10)))
(foregone (A (IREG PLUS) (PART PLUS) ($ALSO forego) ($COST 10)))
(foreknew (A (IREG PLUS) (PAST PLUS) ($ALSO foreknow) ($COST 10)))
(foreknown (A (IREG PLUS) (PART PLUS) ($ALSO foreknow) ($COST 10)))
(foremen (N (NP PLUS) ($ALSO foreman) ($COST 10)))
(foresaw (A (IREG PLUS) (PAST PLUS) ($ALSO foresee) ($COST 10)))
(foreseen (A (IREG PLUS) (PART PLUS) ($ALSO foresee) ($COST 10)))
(foreshown (A (IREG PLUS) (PART PLUS) ($ALSO foreshow) ($COST 10)))
(foretold (A (IREG PLUS) (PART PLUS) ($ALSO foretell) ($COST 10)))
(foretold (A (IREG PLUS) (PAST PLUS) ($ALSO foretell) ($COST 10)))
(forewent (A (IREG PLUS) (PAST PLUS) ($ALSO forego) ($COST 10)))
(forewomen (N (NP PLUS) ($ALSO forewoman) ($COST 10)))
(forgave (A (IREG PLUS) (PAST PLUS) ($ALSO forgive) ($COST 10)))
(forgiven (A (IREG PLUS) (PART PLUS) ($ALSO forgive) ($COST 10)))
(forgone (A (IREG PLUS) (PART PLUS) ($ALSO forgo) ($COST 10)))
(forgot (A (IREG PLUS) (PART PLUS) ($ALSO forget) ($COST 10)))
(forgot (A (IREG PLUS) (PAST PLUS) ($ALSO forget) ($COST 10)))
(forgotten (A (IREG PLUS) (PART PLUS) ($ALSO forget) ($COST 10)))
(formulae (N (NP PLUS) ($ALSO formula) ($COST 10)))
(forsaken (A (IREG PLUS) (PART PLUS) ($ALSO forsake) ($COST 10)))
(forsook (A (IREG PLUS) (PAST PLUS) ($ALSO forsake) ($COST 10)))
(forswore (A (IREG PLUS) (PAST PLUS) ($ALSO forswear) ($COST 10)))
(forsworn (A (IREG PLUS) (PART PLUS) ($ALSO forswear) ($COST 10)))
(forwent (A (IREG PLUS) (PAST PLUS) ($ALSO forgo) ($COST 10)))
(fought (A (IREG PLUS) (PART PLUS) ($ALSO fight) ($COST 10)))
(fought (A (IREG PLUS) (PAST PLUS) ($ALSO fight) ($COST 10)))
(found (A (IREG PLUS) (PART PLUS) ($ALSO find) ($COST 10)))
(found (A (IREG PLUS) (PAST PLUS) ($ALSO find) ($COST 10)))
(freedmen (N (NP PLUS) ($ALSO freedman) ($COST 10)))
(freedwomen (N (NP PLUS) ($ALSO freedwoman) ($COST 10)))
(freemen (N (NP PLUS) ($ALSO freeman) ($COST 10)))
(freewomen (N (NP PLUS) ($ALSO freewoman) ($COST 10)))
(frescoes (N (NP PLUS) ($ALSO fresco) ($COST 10)))
(freshmen (N (NP PLUS) ($ALSO freshman) ($COST 10)))
(frogmen (N (NP PLUS) ($ALSO frogman) ($COST 10)))
(frontiersmen (N (NP PLUS) ($ALSO frontiersman) ($COST 10)))
(frontierswomen (N (NP PLUS) ($ALSO frontierswoman) ($COST 10)))
(froze (A (IREG PLUS) (PAST PLUS) ($ALSO freeze) ($COST 10)))
(frozen (A (IREG PLUS) (PART PLUS) ($ALSO freeze) ($COST 10)))
(fuglemen (N (NP PLUS) ($ALSO fugleman) ($COST 10)))
(fungi (N (NP PLUS) ($ALSO fungus) ($COST 10)))
(funnymen (N (NP PLUS) ($ALSO funnyman) ($COST 10)))
(gagmen (N (NP PLUS) ($ALSO gagman) ($COST 10)))
(gainsaid (A (IREG PLUS) (PART PLUS) ($ALSO gainsay) ($COST 10)))
(gainsaid (A (IREG PLUS) (PAST PLUS) ($ALSO gainsay) ($COST 10)))
(gan (A (IREG PLUS) (PART PLUS) ($ALSO gin) ($COST 10)))
(gan (A (IREG PLUS) (PAST PLUS) ($ALSO gin) ($COST 10)))
(ganglia (N (NP PLUS) ($ALSO ganglion) ($COST 10)))
(garbagemen (N (NP PLUS) ($ALSO garbageman) ($COST 10)))
(gasmen (N (NP PLUS) ($ALSO gasman) ($COST 10)))
(gasses (N (NP PLUS) ($ALSO gas) ($COST 10)))
(gateaux (N (NP PLUS) ($ALSO gateau) ($COST 10)))
(gave (A (IREG PLUS) (PAST PLUS) ($ALSO give) ($COST 10)))
(geese (N (NP PLUS) ($ALSO goose) ($COST 10)))
(gelt (A (IREG PLUS) (PART PLUS) ($ALSO geld) ($COST 10)))
(gelt (A (IREG PLUS) (PAST PLUS) ($ALSO geld) ($COST 10)))
(genera (N (NP PLUS) ($ALSO genus) ($COST 10)))
(gentes (N (NP PLUS) ($ALSO gens) ($COST 10)))
(gentlemen (N (NP PLUS) ($ALSO gentleman) ($COST 10)))
(gentlewomen (N (NP PLUS) ($ALSO gentlewoman) ($COST 10)))
(gestalten (N (NP PLUS) ($ALSO gestalt) ($COST 10)))
(ghostwritten (A (IREG PLUS) (PART PLUS) ($ALSO ghostwrite) ($COST 10)))
(ghostwrote (A (IREG PLUS) (PAST PLUS) ($ALSO ghostwrite) ($COST 10)))
(gilt (A (IREG PLUS) (PART PLUS) ($ALSO gild) ($COST 10)))
(gilt (A (IREG PLUS) (PAST PLUS) ($ALSO gild) ($COST 10)))
(ginkgoes (N (NP PLUS) ($ALSO ginkgo) ($COST 10)))
(girt (A (IREG PLUS) (PART PLUS) ($ALSO gird) ($COST 10)))
(girt (A (IREG PLUS) (PAST PLUS) ($ALSO gird) ($COST 10)))
(given (A (IREG PLUS) (PART PLUS) ($ALSO give) ($COST 10)))
(gladioli (N (NP PLUS) ($ALSO gladiolus) ($COST 10)))
(glandes (N (NP PLUS) ($ALSO glans) ($COST 10)))
(glissandi (N (NP PLUS) ($ALSO glissando) ($COST 10)))
(glottides (N (NP PLUS) ($ALSO glottis) ($COST 10)))
(gnawn (A (IREG PLUS) (PART PLUS) ($ALSO gnaw) ($COST 10)))
(gnawn (A (IREG PLUS) (PAST PLUS) ($ALSO gnaw) ($COST 10)))
(godchildren (N (NP PLUS) ($ALSO godchild) ($COST 10)))
(gone (A (IREG PLUS) (PART PLUS) ($ALSO go) ($COST 10)))
(got (A (IREG PLUS) (PART PLUS) ($ALSO get) ($COST 10)))
(got (A (IREG PLUS) (PAST PLUS) ($ALSO get) ($COST 10)))
(gotten (A (IREG PLUS) (PART PLUS) ($ALSO get) ($COST 10)))
(goyim (N (NP PLUS) ($ALSO goy) ($COST 10)))
(grandchildren (N (NP PLUS) ($ALSO grandchild) ($COST 10)))
(gravamina (N (NP PLUS) ($ALSO gravamen) ($COST 10)))
(graven (A (IREG PLUS) (PART PLUS) ($ALSO grave) ($COST 10)))
(graven (A (IREG PLUS) (PAST PLUS) ($ALSO grave) ($COST 10)))
(grew (A (IREG PLUS) (PAST PLUS) ($ALSO grow) ($COST 10)))
(groomsmen (N (NP PLUS) ($ALSO groomsman) ($COST 10)))
(groszy (N (NP PLUS) ($ALSO grosz) ($COST 10)))
(grottoes (N (NP PLUS) ($ALSO grotto) ($COST 10)))
(ground (A (IREG PLUS) (PART PLUS) ($ALSO grind) ($COST 10)))
(ground (A (IREG PLUS) (PAST PLUS) ($ALSO grind) ($COST 10)))
(groundsmen (N (NP PLUS) ($ALSO groundsman) ($COST 10)))
(grown (A (IREG PLUS) (PART PLUS) ($ALSO grow) ($COST 10)))
(guardsmen (N (NP PLUS) ($ALSO guardsman) ($COST 10)))
(gunmen (N (NP PLUS) ($ALSO gunman) ($COST 10)))
(gypped (A (IREG PLUS) (PART PLUS) ($ALSO gyp) ($COST 10)))
(gypped (A (IREG PLUS) (PAST PLUS) ($ALSO gyp) ($COST 10)))
(hadjes (N (NP PLUS) ($ALSO hadj) ($COST 10)))
(hajjes (N (NP PLUS) ($ALSO hajj) ($COST 10)))
(halfpence (N (NP PLUS) ($ALSO halfpenny) ($COST 10)))
(hamstrung (A (IREG PLUS) (PART PLUS) ($ALSO hamstring) ($COST 10)))
(hamstrung (A (IREG PLUS) (PAST PLUS) ($ALSO hamstring) ($COST 10)))
(handymen (N (NP PLUS) ($ALSO handyman) ($COST 10)))
(hangmen (N (NP PLUS) ($ALSO hangman) ($COST 10)))
(hardwaremen (N (NP PLUS) ($ALSO hardwareman) ($COST 10)))
(harvestmen (N (NP PLUS) ($ALSO harvestman) ($COST 10)))
(headmen (N (NP PLUS) ($ALSO headman) ($COST 10)))
(headsmen (N (NP PLUS) ($ALSO headsman) ($COST 10)))
(heard (A (IREG PLUS) (PART PLUS) ($ALSO hear) ($COST 10)))
(heard (A (IREG PLUS) (PAST PLUS) ($ALSO hear) ($COST 10)))
(held (A (IREG PLUS) (PART PLUS) ($ALSO hold) ($COST 10)))
(held (A (IREG PLUS) (PAST PLUS) ($ALSO hold) ($COST 10)))
(helmsmen (N (NP PLUS) ($ALSO helmsman) ($COST 10)))
(henchmen (N (NP PLUS) ($ALSO henchman) ($COST 10)))
(herdsmen (N (NP PLUS) ($ALSO herdsman) ($COST 10)))
(heroes (N (NP PLUS) ($ALSO hero) ($COST 10)))
(hewn (A (IREG PLUS) (PART PLUS) ($ALSO hew) ($COST 10)))
(hid (A (IREG PLUS) (PAST PLUS) ($ALSO hide) ($COST 10)))
(hidden (A (IREG PLUS) (PART PLUS) ($ALSO hide) ($COST 10)))
(highwaymen (N (NP PLUS) ($ALSO highwayman) ($COST 10)))
(hitmen (N (NP PLUS) ($ALSO hitman) ($COST 10)))
(hodmen (N (NP PLUS) ($ALSO hodman) ($COST 10)))
(honied (A (IREG PLUS) (PART PLUS) ($ALSO honey) ($COST 10)))
(honied (A (IREG PLUS) (PAST PLUS) ($ALSO honey) ($COST 10)))
(horsemen (N (NP PLUS) ($ALSO horseman) ($COST 10)))
(horsewomen (N (NP PLUS) ($ALSO horsewoman) ($COST 10)))
(hotelmen (N (NP PLUS) ($ALSO hotelman) ($COST 10)))
(housemen (N (NP PLUS) ($ALSO houseman) ($COST 10)))
(hove (A (IREG PLUS) (PART PLUS) ($ALSO heave) ($COST 10)))
(hove (A (IREG PLUS) (PAST PLUS) ($ALSO heave) ($COST 10)))
(hung (A (IREG PLUS) (PART PLUS) ($ALSO hang) ($COST 10)))
(hung (A (IREG PLUS) (PAST PLUS) ($ALSO hang) ($COST 10)))
(huntsmen (N (NP PLUS) ($ALSO huntsman) ($COST 10)))
(husbandmen (N (NP PLUS) ($ALSO husbandman) ($COST 10)))
(hyraces (N (NP PLUS) ($ALSO hyrax) ($COST 10)))
(iambi (N (NP PLUS) ($ALSO iamb) ($COST 10)))
(icemen (N (NP PLUS) ($ALSO iceman) ($COST 10)))
(imagines (N (NP PLUS) ($ALSO imago) ($COST 10)))
(inbred (A (IREG PLUS) (PART PLUS) ($ALSO inbreed) ($COST 10)))
(inbred (A (IREG PLUS) (PAST PLUS) ($ALSO inbreed) ($COST 10)))
(incudes (N (NP PLUS) ($ALSO incus) ($COST 10)))
(indwelt (A (IREG PLUS) (PART PLUS) ($ALSO indwell) ($COST 10)))
(indwelt (A (IREG PLUS) (PAST PLUS) ($ALSO indwell) ($COST 10)))
(infantrymen (N (NP PLUS) ($ALSO infantryman) ($COST 10)))
(inlaid (A (IREG PLUS) (PART PLUS) ($ALSO inlay) ($COST 10)))
(inlaid (A (IREG PLUS) (PAST PLUS) ($ALSO inlay) ($COST 10)))
(intagli (N (NP PLUS) ($ALSO intaglio) ($COST 10)))
(interbred (A (IREG PLUS) (PART PLUS) ($ALSO interbreed) ($COST 10)))
(interbred (A (IREG PLUS) (PAST PLUS) ($ALSO interbreed) ($COST 10)))
(interwove (A (IREG PLUS) (PAST PLUS) ($ALSO interweave) ($COST 10)))
(interwoven (A (IREG PLUS) (PART PLUS) ($ALSO interweave) ($COST 10)))
(inwove (A (IREG PLUS) (PAST PLUS) ($ALSO inweave) ($COST 10)))
(inwoven (A (IREG PLUS) (PART PLUS) ($ALSO inweave) ($COST 10)))
(irides (N (NP PLUS) ($ALSO iris) ($COST 10)))
(ironmen (N (NP PLUS) ($ALSO ironman) ($COST 10)))
(jazzmen (N (NP PLUS) ($ALSO jazzman) ($COST 10)))
(jinn (N (NP PLUS) ($ALSO jinni) ($COST 10)))
(journeymen (N (NP PLUS) ($ALSO journeyman) ($COST 10)))
(jurymen (N (NP PLUS) ($ALSO juryman) ($COST 10)))
(jurywomen (N (NP PLUS) ($ALSO jurywoman) ($COST 10)))
(kent (A (IREG PLUS) (PART PLUS) ($ALSO ken) ($COST 10)))
(kent (A (IREG PLUS) (PAST PLUS) ($ALSO ken) ($COST 10)))
(kept (A (IREG PLUS) (PART PLUS) ($ALSO keep) ($COST 10)))
(kept (A (IREG PLUS) (PAST PLUS) ($ALSO keep) ($COST 10)))
(kibbutzim (N (NP PLUS) ($ALSO kibbutz) ($COST 10)))
(kinsmen (N (NP PLUS) ($ALSO kinsman) ($COST 10)))
(kinswomen (N (NP PLUS) ($ALSO kinswoman) ($COST 10)))
(knelt (A (IREG PLUS) (PART PLUS) ($ALSO kneel) ($COST 10)))
(knelt (A (IREG PLUS) (PAST PLUS) ($ALSO kneel) ($COST 10)))
(knew (A (IREG PLUS) (PAST PLUS) ($ALSO know) ($COST 10)))
(known (A (IREG PLUS) (PART PLUS) ($ALSO know) ($COST 10)))
(kohlrabies (N (NP PLUS) ($ALSO kohlrabi) ($COST 10)))
(kroner (N (NP PLUS) ($ALSO krone) ($COST 10)))
(krooni (N (NP PLUS) ($ALSO kroon) ($COST 10)))
(lacunae (N (NP PLUS) ($ALSO lacuna) ($COST 10)))
(laden (A (IREG PLUS) (PART PLUS) ($ALSO lade) ($COST 10)))
(laden (A (IREG PLUS) (PAST PLUS) ($ALSO lade) ($COST 10)))
(laid (A (IREG PLUS) (PART PLUS) ($ALSO lay) ($COST 10)))
(laid (A (IREG PLUS) (PAST PLUS) ($ALSO lay) ($COST 10)))
(lain (A (IREG PLUS) (PART PLUS) ($ALSO lie) ($COST 10)))
(laminae (N (NP PLUS) ($ALSO lamina) ($COST 10)))
(landmen (N (NP PLUS) ($ALSO landman) ($COST 10)))
(landsmen (N (NP PLUS) ($ALSO landsman) ($COST 10)))
(larvae (N (NP PLUS) ($ALSO larva) ($COST 10)))
(larynges (N (NP PLUS) ($ALSO larynx) ($COST 10)))
(lati (N (NP PLUS) ($ALSO lat) ($COST 10)))
(laundrymen (N (NP PLUS) ($ALSO laundryman) ($COST 10)))
(laundrywomen (N (NP PLUS) ($ALSO laundrywoman) ($COST 10)))
(lawmen (N (NP PLUS) ($ALSO lawman) ($COST 10)))
(lay (A (IREG PLUS) (PAST PLUS) ($ALSO lie) ($COST 10)))
(laymen (N (NP PLUS) ($ALSO layman) ($COST 10)))
(laywomen (N (NP PLUS) ($ALSO laywoman) ($COST 10)))
(leant (A (IREG PLUS) (PART PLUS) ($ALSO lean) ($COST 10)))
(leant (A (IREG PLUS) (PAST PLUS) ($ALSO lean) ($COST 10)))
(leapt (A (IREG PLUS) (PART PLUS) ($ALSO leap) ($COST 10)))
(leapt (A (IREG PLUS) (PAST PLUS) ($ALSO leap) ($COST 10)))
(learnt (A (IREG PLUS) (PART PLUS) ($ALSO learn) ($COST 10)))
(learnt (A (IREG PLUS) (PAST PLUS) ($ALSO learn) ($COST 10)))
(led (A (IREG PLUS) (PART PLUS) ($ALSO lead) ($COST 10)))
(led (A (IREG PLUS) (PAST PLUS) ($ALSO lead) ($COST 10)))
(ledgemen (N (NP PLUS) ($ALSO ledgeman) ($COST 10)))
(left (A (IREG PLUS) (PART PLUS) ($ALSO leave) ($COST 10)))
(left (A (IREG PLUS) (PAST PLUS) ($ALSO leave) ($COST 10)))
(legmen (N (NP PLUS) ($ALSO legman) ($COST 10)))
(lei (N (NP PLUS) ($ALSO leu) ($COST 10)))
(lensmen (N (NP PLUS) ($ALSO lensman) ($COST 10)))
(lent (A (IREG PLUS) (PART PLUS) ($ALSO lend) ($COST 10)))
(lent (A (IREG PLUS) (PAST PLUS) ($ALSO lend) ($COST 10)))
(lettermen (N (NP PLUS) ($ALSO letterman) ($COST 10)))
(leva (N (NP PLUS) ($ALSO lev) ($COST 10)))
(lice (N (NP PLUS) ($ALSO louse) ($COST 10)))
(lieder (N (NP PLUS) ($ALSO lied) ($COST 10)))
(liegemen (N (NP PLUS) ($ALSO liegeman) ($COST 10)))
(liftmen (N (NP PLUS) ($ALSO liftman) ($COST 10)))
(lightermen (N (NP PLUS) ($ALSO lighterman) ($COST 10)))
(limen (N (NP PLUS) ($ALSO liman) ($COST 10)))
(linemen (N (NP PLUS) ($ALSO lineman) ($COST 10)))
(linesmen (N (NP PLUS) ($ALSO linesman) ($COST 10)))
(lingoes (N (NP PLUS) ($ALSO lingo) ($COST 10)))
(linkmen (N (NP PLUS) ($ALSO linkman) ($COST 10)))
(linksmen (N (NP PLUS) ($ALSO linksman) ($COST 10)))
(lire (N (NP PLUS) ($ALSO lira) ($COST 10)))
(lisente (N (NP PLUS) ($ALSO sente) ($COST 10)))
(lit (A (IREG PLUS) (PART PLUS) ($ALSO light) ($COST 10)))
(lit (A (IREG PLUS) (PAST PLUS) ($ALSO light) ($COST 10)))
(liverymen (N (NP PLUS) ($ALSO liveryman) ($COST 10)))
(lobstermen (N (NP PLUS) ($ALSO lobsterman) ($COST 10)))
(lockmen (N (NP PLUS) ($ALSO lockman) ($COST 10)))
(longbowmen (N (NP PLUS) ($ALSO longbowman) ($COST 10)))
(longshoremen (N (NP PLUS) ($ALSO longshoreman) ($COST 10)))
(lost (A (IREG PLUS) (PART PLUS) ($ALSO lose) ($COST 10)))
(lost (A (IREG PLUS) (PAST PLUS) ($ALSO lose) ($COST 10)))
(lowerclassmen (N (NP PLUS) ($ALSO lowerclassman) ($COST 10)))
(lumbermen (N (NP PLUS) ($ALSO lumberman) ($COST 10)))
(lumina (N (NP PLUS) ($ALSO lumen) ($COST 10)))
(lustra (N (NP PLUS) ($ALSO lustre) ($COST 10)))
(macaronies (N (NP PLUS) ($ALSO macaroni) ($COST 10)))
(made (A (IREG PLUS) (PART PLUS) ($ALSO make) ($COST 10)))
(made (A (IREG PLUS) (PAST PLUS) ($ALSO make) ($COST 10)))
(madmen (N (NP PLUS) ($ALSO madman) ($COST 10)))
(madwomen (N (NP PLUS) ($ALSO madwoman) ($COST 10)))
(mafiosi (N (NP PLUS) ($ALSO mafioso) ($COST 10)))
(mailmen (N (NP PLUS) ($ALSO mailman) ($COST 10)))
(makuta (N (NP PLUS) ($ALSO likuta) ($COST 10)))
(maloti (N (NP PLUS) ($ALSO loti) ($COST 10)))
(maltmen (N (NP PLUS) ($ALSO maltman) ($COST 10)))
(mangoes (N (NP PLUS) ($ALSO mango) ($COST 10)))
(mantes (N (NP PLUS) ($ALSO mantis) ($COST 10)))
(markkaa (N (NP PLUS) ($ALSO markka) ($COST 10)))
(marksmen (N (NP PLUS) ($ALSO marksman) ($COST 10)))
(matmen (N (NP PLUS) ($ALSO matman) ($COST 10)))
(matzoth (N (NP PLUS) ($ALSO matzo) ($COST 10)))
(maxillae (N (NP PLUS) ($ALSO maxilla) ($COST 10)))
(meant (A (IREG PLUS) (PART PLUS) ($ALSO mean) ($COST 10)))
(meant (A (IREG PLUS) (PAST PLUS) ($ALSO mean) ($COST 10)))
(meatmen (N (NP PLUS) ($ALSO meatman) ($COST 10)))
(medusae (N (NP PLUS) ($ALSO medusa) ($COST 10)))
(men (N (NP PLUS) ($ALSO man) ($COST 10)))
(menisci (N (NP PLUS) ($ALSO meniscus) ($COST 10)))
(menservants (N (NP PLUS) ($ALSO manservant) ($COST 10)))
(merchantmen (N (NP PLUS) ($ALSO merchantman) ($COST 10)))
(mermen (N (NP PLUS) ($ALSO merman) ($COST 10)))
(mesdames (N (NP PLUS) ($ALSO madame) ($COST 10)))
(mesdemoiselles (N (NP PLUS) ($ALSO mademoiselle) ($COST 10)))
(messeigneurs (N (NP PLUS) ($ALSO monseigneur) ($COST 10)))
(messieurs (N (NP PLUS) ($ALSO monsieur) ($COST 10)))
(met (A (IREG PLUS) (PART PLUS) ($ALSO meet) ($COST 10)))
(met (A (IREG PLUS) (PAST PLUS) ($ALSO meet) ($COST 10)))
(mezuzoth (N (NP PLUS) ($ALSO mezuzah) ($COST 10)))
(mice (N (NP PLUS) ($ALSO mouse) ($COST 10)))
(middlemen (N (NP PLUS) ($ALSO middleman) ($COST 10)))
(midshipmen (N (NP PLUS) ($ALSO midshipman) ($COST 10)))
(milieux (N (NP PLUS) ($ALSO milieu) ($COST 10)))
(militiamen (N (NP PLUS) ($ALSO militiaman) ($COST 10)))
(milkmen (N (NP PLUS) ($ALSO milkman) ($COST 10)))
(minae (N (NP PLUS) ($ALSO mina) ($COST 10)))
(minutemen (N (NP PLUS) ($ALSO minuteman) ($COST 10)))
(minyanim (N (NP PLUS) ($ALSO minyan) ($COST 10)))
(misdealt (A (IREG PLUS) (PART PLUS) ($ALSO misdeal) ($COST 10)))
(misdealt (A (IREG PLUS) (PAST PLUS) ($ALSO misdeal) ($COST 10)))
(misgave (A (IREG PLUS) (PAST PLUS) ($ALSO misgive) ($COST 10)))
(misgiven (A (IREG PLUS) (PART PLUS) ($ALSO misgive) ($COST 10)))
(mislaid (A (IREG PLUS) (PART PLUS) ($ALSO mislay) ($COST 10)))
(mislaid (A (IREG PLUS) (PAST PLUS) ($ALSO mislay) ($COST 10)))
(misled (A (IREG PLUS) (PART PLUS) ($ALSO mislead) ($COST 10)))
(misled (A (IREG PLUS) (PAST PLUS) ($ALSO mislead) ($COST 10)))
(misspelt (A (IREG PLUS) (PART PLUS) ($ALSO misspell) ($COST 10)))
(misspelt (A (IREG PLUS) (PAST PLUS) ($ALSO misspell) ($COST 10)))
(misspent (A (IREG PLUS) (PART PLUS) ($ALSO misspend) ($COST 10)))
(misspent (A (IREG PLUS) (PAST PLUS) ($ALSO misspend) ($COST 10)))
(mistaken (A (IREG PLUS) (PART PLUS) ($ALSO mistake) ($COST 10)))
(mistook (A (IREG PLUS) (PAST PLUS) ($ALSO mistake) ($COST 10)))
(misunderstood (A (IREG PLUS) (PART PLUS) ($ALSO misunderstand) ($COST 10)))
(misunderstood (A (IREG PLUS) (PAST PLUS) ($ALSO misunderstand) ($COST 10)))
(mitzvoth (N (NP PLUS) ($ALSO mitzvah) ($COST 10)))
(molten (A (IREG PLUS) (PART PLUS) ($ALSO melt) ($COST 10)))
(molten (A (IREG PLUS) (PAST PLUS) ($ALSO melt) ($COST 10)))
(moneymen (N (NP PLUS) ($ALSO moneyman) ($COST 10)))
(monsignori (N (NP PLUS) ($ALSO monsignor) ($COST 10)))
(mosquitoes (N (NP PLUS) ($ALSO mosquito) ($COST 10)))
(motormen (N (NP PLUS) ($ALSO motorman) ($COST 10)))
(mottoes (N (NP PLUS) ($ALSO motto) ($COST 10)))
(mown (A (IREG PLUS) (PART PLUS) ($ALSO mow) ($COST 10)))
(mulattoes (N (NP PLUS) ($ALSO mulatto) ($COST 10)))
(musclemen (N (NP PLUS) ($ALSO muscleman) ($COST 10)))
(naiades (N (NP PLUS) ($ALSO naiad) ($COST 10)))
(nares (N (NP PLUS) ($ALSO naris) ($COST 10)))
(nebulae (N (NP PLUS) ($ALSO nebula) ($COST 10)))
(necropoleis (N (NP PLUS) ($ALSO necropolis) ($COST 10)))
(needlewomen (N (NP PLUS) ($ALSO needlewoman) ($COST 10)))
(newsmen (N (NP PLUS) ($ALSO newsman) ($COST 10)))
(newspapermen (N (NP PLUS) ($ALSO newspaperman) ($COST 10)))
(newspaperwomen (N (NP PLUS) ($ALSO newspaperwoman) ($COST 10)))
(newswomen (N (NP PLUS) ($ALSO newswoman) ($COST 10)))
(nightwatchmen (N (NP PLUS) ($ALSO nightwatchman) ($COST 10)))
(nimbi (N (NP PLUS) ($ALSO nimbus) ($COST 10)))
(noblemen (N (NP PLUS) ($ALSO nobleman) ($COST 10)))
(noblewomen (N (NP PLUS) ($ALSO noblewoman) ($COST 10)))
(novelle (N (NP PLUS) ($ALSO novella) ($COST 10)))
(nuclei (N (NP PLUS) ($ALSO nucleus) ($COST 10)))
(numina (N (NP PLUS) ($ALSO numen) ($COST 10)))
(nurserymen (N (NP PLUS) ($ALSO nurseryman) ($COST 10)))
(oarsmen (N (NP PLUS) ($ALSO oarsman) ($COST 10)))
(oarswomen (N (NP PLUS) ($ALSO oarswoman) ($COST 10)))
(occipita (N (NP PLUS) ($ALSO occiput) ($COST 10)))
(oesophagi (N (NP PLUS) ($ALSO esophagus) ($COST 10)))
(oilmen (N (NP PLUS) ($ALSO oilman) ($COST 10)))
(ombudsmen (N (NP PLUS) ($ALSO ombudsman) ($COST 10)))
(ora (N (NP PLUS) ($ALSO os) ($COST 10)))
(outbidden (A (IREG PLUS) (PART PLUS) ($ALSO outbid) ($COST 10)))
(outdid (A (IREG PLUS) (PAST PLUS) ($ALSO outdo) ($COST 10)))
(outdone (A (IREG PLUS) (PART PLUS) ($ALSO outdo) ($COST 10)))
(outdoorsmen (N (NP PLUS) ($ALSO outdoorsman) ($COST 10)))
(outdoorswomen (N (NP PLUS) ($ALSO outdoorswoman) ($COST 10)))
(outdrawn (A (IREG PLUS) (PART PLUS) ($ALSO outdraw) ($COST 10)))
(outdrew (A (IREG PLUS) (PAST PLUS) ($ALSO outdraw) ($COST 10)))
(outfought (A (IREG PLUS) (PART PLUS) ($ALSO outfight) ($COST 10)))
(outfought (A (IREG PLUS) (PAST PLUS) ($ALSO outfight) ($COST 10)))
(outgrew (A (IREG PLUS) (PAST PLUS) ($ALSO outgrow) ($COST 10)))
(outgrown (A (IREG PLUS) (PART PLUS) ($ALSO outgrow) ($COST 10)))
(outlaid (A (IREG PLUS) (PART PLUS) ($ALSO outlay) ($COST 10)))
(outlaid (A (IREG PLUS) (PAST PLUS) ($ALSO outlay) ($COST 10)))
(outran (A (IREG PLUS) (PAST PLUS) ($ALSO outrun) ($COST 10)))
(outridden (A (IREG PLUS) (PART PLUS) ($ALSO outride) ($COST 10)))
(outrode (A (IREG PLUS) (PAST PLUS) ($ALSO outride) ($COST 10)))
(outshone (A (IREG PLUS) (PART PLUS) ($ALSO outshine) ($COST 10)))
(outshone (A (IREG PLUS) (PAST PLUS) ($ALSO outshine) ($COST 10)))
(outsold (A (IREG PLUS) (PART PLUS) ($ALSO outsell) ($COST 10)))
(outsold (A (IREG PLUS) (PAST PLUS) ($ALSO outsell) ($COST 10)))
(outwore (A (IREG PLUS) (PAST PLUS) ($ALSO outwear) ($COST 10)))
(outworn (A (IREG PLUS) (PART PLUS) ($ALSO outwear) ($COST 10)))
(overbore (A (IREG PLUS) (PAST PLUS) ($ALSO overbear) ($COST 10)))
(overborne (A (IREG PLUS) (PART PLUS) ($ALSO overbear) ($COST 10)))
(overbuilt (A (IREG PLUS) (PART PLUS) ($ALSO overbuild) ($COST 10)))
(overbuilt (A (IREG PLUS) (PAST PLUS) ($ALSO overbuild) ($COST 10)))
(overcame (A (IREG PLUS) (PAST PLUS) ($ALSO overcome) ($COST 10)))
(overdid (A (IREG PLUS) (PAST PLUS) ($ALSO overdo) ($COST 10)))
(overdone (A (IREG PLUS) (PART PLUS) ($ALSO overdo) ($COST 10)))
(overdrawn (A (IREG PLUS) (PART PLUS) ($ALSO overdraw) ($COST 10)))
(overdrew (A (IREG PLUS) (PAST PLUS) ($ALSO overdraw) ($COST 10)))
(overflew (A (IREG PLUS) (PAST PLUS) ($ALSO overfly) ($COST 10)))
(overflown (A (IREG PLUS) (PART PLUS) ($ALSO overflow) ($COST 10)))
(overflown (A (IREG PLUS) (PAST PLUS) ($ALSO overflow) ($COST 10)))
(overgrew (A (IREG PLUS) (PAST PLUS) ($ALSO overgrow) ($COST 10)))
(overgrown (A (IREG PLUS) (PART PLUS) ($ALSO overgrow) ($COST 10)))
(overheard (A (IREG PLUS) (PART PLUS) ($ALSO overhear) ($COST 10)))
(overheard (A (IREG PLUS) (PAST PLUS) ($ALSO overhear) ($COST 10)))
(overhung (A (IREG PLUS) (PART PLUS) ($ALSO overhang) ($COST 10)))
(overhung (A (IREG PLUS) (PAST PLUS) ($ALSO overhang) ($COST 10)))
(overlaid (A (IREG PLUS) (PART PLUS) ($ALSO overlay) ($COST 10)))
(overlaid (A (IREG PLUS) (PAST PLUS) ($ALSO overlay) ($COST 10)))
(overlain (A (IREG PLUS) (PART PLUS) ($ALSO overlie) ($COST 10)))
(overlay (A (IREG PLUS) (PAST PLUS) ($ALSO overlie) ($COST 10)))
(overpaid (A (IREG PLUS) (PART PLUS) ($ALSO overpay) ($COST 10)))
(overpaid (A (IREG PLUS) (PAST PLUS) ($ALSO overpay) ($COST 10)))
(overran (A (IREG PLUS) (PAST PLUS) ($ALSO overrun) ($COST 10)))
(overridden (A (IREG PLUS) (PART PLUS) ($ALSO override) ($COST 10)))
(overrode (A (IREG PLUS) (PAST PLUS) ($ALSO override) ($COST 10)))
(oversaw (A (IREG PLUS) (PAST PLUS) ($ALSO oversee) ($COST 10)))
(overseen (A (IREG PLUS) (PART PLUS) ($ALSO oversee) ($COST 10)))
(overshot (A (IREG PLUS) (PART PLUS) ($ALSO overshoot) ($COST 10)))
(overshot (A (IREG PLUS) (PAST PLUS) ($ALSO overshoot) ($COST 10)))
(overslept (A (IREG PLUS) (PART PLUS) ($ALSO oversleep) ($COST 10)))
(overslept (A (IREG PLUS) (PAST PLUS) ($ALSO oversleep) ($COST 10)))
(oversold (A (IREG PLUS) (PART PLUS) ($ALSO oversell) ($COST 10)))
(oversold (A (IREG PLUS) (PAST PLUS) ($ALSO oversell) ($COST 10)))
(overspent (A (IREG PLUS) (PART PLUS) ($ALSO overspend) ($COST 10)))
(overspent (A (IREG PLUS) (PAST PLUS) ($ALSO overspend) ($COST 10)))
(overspilt (A (IREG PLUS) (PART PLUS) ($ALSO overspill) ($COST 10)))
(overspilt (A (IREG PLUS) (PAST PLUS) ($ALSO overspill) ($COST 10)))
(overtaken (A (IREG PLUS) (PART PLUS) ($ALSO overtake) ($COST 10)))
(overthrew (A (IREG PLUS) (PAST PLUS) ($ALSO overthrow) ($COST 10)))
(overthrown (A (IREG PLUS) (PART PLUS) ($ALSO overthrow) ($COST 10)))
(overtook (A (IREG PLUS) (PAST PLUS) ($ALSO overtake) ($COST 10)))
(overwritten (A (IREG PLUS) (PART PLUS) ($ALSO overwrite) ($COST 10)))
(overwrote (A (IREG PLUS) (PAST PLUS) ($ALSO overwrite) ($COST 10)))
(oxen (N (NP PLUS) ($ALSO ox) ($COST 10)))
(oxymora (N (NP PLUS) ($ALSO oxymoron) ($COST 10)))
(packmen (N (NP PLUS) ($ALSO packman) ($COST 10)))
(paid (A (IREG PLUS) (PART PLUS) ($ALSO pay) ($COST 10)))
(paid (A (IREG PLUS) (PAST PLUS) ($ALSO pay) ($COST 10)))
(pantrymen (N (NP PLUS) ($ALSO pantryman) ($COST 10)))
(papyri (N (NP PLUS) ($ALSO papyrus) ($COST 10)))
(paramecia (N (NP PLUS) ($ALSO paramecium) ($COST 10)))
(partaken (A (IREG PLUS) (PART PLUS) ($ALSO partake) ($COST 10)))
(partook (A (IREG PLUS) (PAST PLUS) ($ALSO partake) ($COST 10)))
(pastorali (N (NP PLUS) ($ALSO pastorale) ($COST 10)))
(patresfamilias (N (NP PLUS) ($ALSO paterfamilias) ($COST 10)))
(patrolmen (N (NP PLUS) ($ALSO patrolman) ($COST 10)))
(patrolwomen (N (NP PLUS) ($ALSO patrolwoman) ($COST 10)))
(pease (N (NP PLUS) ($ALSO pea) ($COST 10)))
(peccadilloes (N (NP PLUS) ($ALSO peccadillo) ($COST 10)))
(pekingese (N (NP PLUS) ($ALSO pekinese) ($COST 10)))
(pelves (N (NP PLUS) ($ALSO pelvis) ($COST 10)))
(pence (N (NP PLUS) ($ALSO penny) ($COST 10)))
(penes (N (NP PLUS) ($ALSO penis) ($COST 10)))
(penmen (N (NP PLUS) ($ALSO penman) ($COST 10)))
(pent (A (IREG PLUS) (PART PLUS) ($ALSO pen) ($COST 10)))
(pent (A (IREG PLUS) (PAST PLUS) ($ALSO pen) ($COST 10)))
(pericardia (N (NP PLUS) ($ALSO pericardium) ($COST 10)))
(perihelia (N (NP PLUS) ($ALSO perihelion) ($COST 10)))
(personae (N (NP PLUS) ($ALSO persona) ($COST 10)))
(pfennige (N (NP PLUS) ($ALSO pfennig) ($COST 10)))
(phalli (N (NP PLUS) ($ALSO phallus) ($COST 10)))
(pharynges (N (NP PLUS) ($ALSO pharynx) ($COST 10)))
(pigmen (N (NP PLUS) ($ALSO pigman) ($COST 10)))
(pitchmen (N (NP PLUS) ($ALSO pitchman) ($COST 10)))
(placemen (N (NP PLUS) ($ALSO placeman) ($COST 10)))
(plainclothesmen (N (NP PLUS) ($ALSO plainclothesman) ($COST 10)))
(plainsmen (N (NP PLUS) ($ALSO plainsman) ($COST 10)))
(plantsmen (N (NP PLUS) ($ALSO plantsman) ($COST 10)))
(pled (A (IREG PLUS) (PART PLUS) ($ALSO plead) ($COST 10)))
(pled (A (IREG PLUS) (PAST PLUS) ($ALSO plead) ($COST 10)))
(ploughmen (N (NP PLUS) ($ALSO ploughman) ($COST 10)))
(plowmen (N (NP PLUS) ($ALSO plowman) ($COST 10)))
(pointsmen (N (NP PLUS) ($ALSO pointsman) ($COST 10)))
(policemen (N (NP PLUS) ($ALSO policeman) ($COST 10)))
(policewomen (N (NP PLUS) ($ALSO policewoman) ($COST 10)))
(pontes (N (NP PLUS) ($ALSO pons) ($COST 10)))
(porticoes (N (NP PLUS) ($ALSO portico) ($COST 10)))
(possemen (N (NP PLUS) ($ALSO posseman) ($COST 10)))
(postmen (N (NP PLUS) ($ALSO postman) ($COST 10)))
(postwomen (N (NP PLUS) ($ALSO postwoman) ($COST 10)))
(potmen (N (NP PLUS) ($ALSO potman) ($COST 10)))
(poultrymen (N (NP PLUS) ($ALSO poultryman) ($COST 10)))
(prepaid (A (IREG PLUS) (PART PLUS) ($ALSO prepay) ($COST 10)))
(prepaid (A (IREG PLUS) (PAST PLUS) ($ALSO prepay) ($COST 10)))
(pressmen (N (NP PLUS) ($ALSO pressman) ($COST 10)))
(privateersmen (N (NP PLUS) ($ALSO privateersman) ($COST 10)))
(proboscides (N (NP PLUS) ($ALSO proboscis) ($COST 10)))
(propmen (N (NP PLUS) ($ALSO propman) ($COST 10)))
(prothoraces (N (NP PLUS) ($ALSO prothorax) ($COST 10)))
(protozoa (N (NP PLUS) ($ALSO protozoan) ($COST 10)))
(proven (A (IREG PLUS) (PART PLUS) ($ALSO prove) ($COST 10)))
(pubes (N (NP PLUS) ($ALSO pubis) ($COST 10)))
(puli (N (NP PLUS) ($ALSO pul) ($COST 10)))
(pupae (N (NP PLUS) ($ALSO pupa) ($COST 10)))
(quarrymen (N (NP PLUS) ($ALSO quarryman) ($COST 10)))
(quarterstaves (N (NP PLUS) ($ALSO quarterstaff) ($COST 10)))
(quizzes (N (NP PLUS) ($ALSO quiz) ($COST 10)))
(radii (N (NP PLUS) ($ALSO radius) ($COST 10)))
(radiomen (N (NP PLUS) ($ALSO radioman) ($COST 10)))
(raftmen (N (NP PLUS) ($ALSO raftman) ($COST 10)))
(raftsmen (N (NP PLUS) ($ALSO raftsman) ($COST 10)))
(railwaymen (N (NP PLUS) ($ALSO railwayman) ($COST 10)))
(ran (A (IREG PLUS) (PAST PLUS) ($ALSO run) ($COST 10)))
(rang (A (IREG PLUS) (PAST PLUS) ($ALSO ring) ($COST 10)))
(reales (N (NP PLUS) ($ALSO real) ($COST 10)))
(rebuilt (A (IREG PLUS) (PART PLUS) ($ALSO rebuild) ($COST 10)))
(rebuilt (A (IREG PLUS) (PAST PLUS) ($ALSO rebuild) ($COST 10)))
(redid (A (IREG PLUS) (PAST PLUS) ($ALSO redo) ($COST 10)))
(redone (A (IREG PLUS) (PART PLUS) ($ALSO redo) ($COST 10)))
(reft (A (IREG PLUS) (PART PLUS) ($ALSO reave) ($COST 10)))
(reft (A (IREG PLUS) (PAST PLUS) ($ALSO reave) ($COST 10)))
(reheard (A (IREG PLUS) (PART PLUS) ($ALSO rehear) ($COST 10)))
(reheard (A (IREG PLUS) (PAST PLUS) ($ALSO rehear) ($COST 10)))
(reis (N (NP PLUS) ($ALSO real) ($COST 10)))
(remade (A (IREG PLUS) (PART PLUS) ($ALSO remake) ($COST 10)))
(remade (A (IREG PLUS) (PAST PLUS) ($ALSO remake) ($COST 10)))
(rent (A (IREG PLUS) (PART PLUS) ($ALSO rend) ($COST 10)))
(rent (A (IREG PLUS) (PAST PLUS) ($ALSO rend) ($COST 10)))
(repaid (A (IREG PLUS) (PART PLUS) ($ALSO repay) ($COST 10)))
(repaid (A (IREG PLUS) (PAST PLUS) ($ALSO repay) ($COST 10)))
(repairmen (N (NP PLUS) ($ALSO repairman) ($COST 10)))
(reran (A (IREG PLUS) (PAST PLUS) ($ALSO rerun) ($COST 10)))
(resat (A (IREG PLUS) (PART PLUS) ($ALSO resit) ($COST 10)))
(resat (A (IREG PLUS) (PAST PLUS) ($ALSO resit) ($COST 10)))
(resewn (A (IREG PLUS) (PART PLUS) ($ALSO resew) ($COST 10)))
(retaken (A (IREG PLUS) (PART PLUS) ($ALSO retake) ($COST 10)))
(rethought (A (IREG PLUS) (PART PLUS) ($ALSO rethink) ($COST 10)))
(rethought (A (IREG PLUS) (PAST PLUS) ($ALSO rethink) ($COST 10)))
(retold (A (IREG PLUS) (PART PLUS) ($ALSO retell) ($COST 10)))
(retold (A (IREG PLUS) (PAST PLUS) ($ALSO retell) ($COST 10)))
(retook (A (IREG PLUS) (PAST PLUS) ($ALSO retake) ($COST 10)))
(rewound (A (IREG PLUS) (PART PLUS) ($ALSO rewind) ($COST 10)))
(rewound (A (IREG PLUS) (PAST PLUS) ($ALSO rewind) ($COST 10)))
(rewritten (A (IREG PLUS) (PART PLUS) ($ALSO rewrite) ($COST 10)))
(rewrote (A (IREG PLUS) (PAST PLUS) ($ALSO rewrite) ($COST 10)))
(ridded (A (IREG PLUS) (PART PLUS) ($ALSO rid) ($COST 10)))
(ridded (A (IREG PLUS) (PAST PLUS) ($ALSO rid) ($COST 10)))
(ridden (A (IREG PLUS) (PART PLUS) ($ALSO ride) ($COST 10)))
(riflemen (N (NP PLUS) ($ALSO rifleman) ($COST 10)))
(risen (A (IREG PLUS) (PART PLUS) ($ALSO rise) ($COST 10)))
(riven (A (IREG PLUS) (PART PLUS) ($ALSO rive) ($COST 10)))
(riven (A (IREG PLUS) (PAST PLUS) ($ALSO rive) ($COST 10)))
(roadmen (N (NP PLUS) ($ALSO roadman) ($COST 10)))
(rode (A (IREG PLUS) (PAST PLUS) ($ALSO ride) ($COST 10)))
(romen (N (NP PLUS) ($ALSO roman) ($COST 10)))
(rose (A (IREG PLUS) (PAST PLUS) ($ALSO rise) ($COST 10)))
(roundsmen (N (NP PLUS) ($ALSO roundsman) ($COST 10)))
(rove (A (IREG PLUS) (PART PLUS) ($ALSO reeve) ($COST 10)))
(rove (A (IREG PLUS) (PAST PLUS) ($ALSO reeve) ($COST 10)))
(rumina (N (NP PLUS) ($ALSO rumen) ($COST 10)))
(rung (A (IREG PLUS) (PART PLUS) ($ALSO ring) ($COST 10)))
(said (A (IREG PLUS) (PART PLUS) ($ALSO say) ($COST 10)))
(said (A (IREG PLUS) (PAST PLUS) ($ALSO say) ($COST 10)))
(salesmen (N (NP PLUS) ($ALSO salesman) ($COST 10)))
(salespeople (N (NP PLUS) ($ALSO salesperson) ($COST 10)))
(saleswomen (N (NP PLUS) ($ALSO saleswoman) ($COST 10)))
(salmonellae (N (NP PLUS) ($ALSO salmonella) ($COST 10)))
(samen (N (NP PLUS) ($ALSO saman) ($COST 10)))
(sandmen (N (NP PLUS) ($ALSO sandman) ($COST 10)))
(sandwichmen (N (NP PLUS) ($ALSO sandwichman) ($COST 10)))
(sang (A (IREG PLUS) (PAST PLUS) ($ALSO sing) ($COST 10)))
(sank (A (IREG PLUS) (PAST PLUS) ($ALSO sink) ($COST 10)))
(sarcophagi (N (NP PLUS) ($ALSO sarcophagus) ($COST 10)))
(sat (A (IREG PLUS) (PART PLUS) ($ALSO sit) ($COST 10)))
(sat (A (IREG PLUS) (PAST PLUS) ($ALSO sit) ($COST 10)))
(saw (A (IREG PLUS) (PAST PLUS) ($ALSO see) ($COST 10)))
(sawn (A (IREG PLUS) (PART PLUS) ($ALSO saw) ($COST 10)))
(scapulae (N (NP PLUS) ($ALSO scapula) ($COST 10)))
(schemata (N (NP PLUS) ($ALSO schema) ($COST 10)))
(schoolmen (N (NP PLUS) ($ALSO schoolman) ($COST 10)))
(scrota (N (NP PLUS) ($ALSO scrotum) ($COST 10)))
(seamen (N (NP PLUS) ($ALSO seaman) ($COST 10)))
(seedmen (N (NP PLUS) ($ALSO seedman) ($COST 10)))
(seedsmen (N (NP PLUS) ($ALSO seedsman) ($COST 10)))
(seen (A (IREG PLUS) (PART PLUS) ($ALSO see) ($COST 10)))
(selectmen (N (NP PLUS) ($ALSO selectman) ($COST 10)))
(selectwomen (N (NP PLUS) ($ALSO selectwoman) ($COST 10)))
(senores (N (NP PLUS) ($ALSO senor) ($COST 10)))
(sent (A (IREG PLUS) (PART PLUS) ($ALSO send) ($COST 10)))
(sent (A (IREG PLUS) (PAST PLUS) ($ALSO send) ($COST 10)))
(septa (N (NP PLUS) ($ALSO septum) ($COST 10)))
(seraphim (N (NP PLUS) ($ALSO seraph) ($COST 10)))
(servicemen (N (NP PLUS) ($ALSO serviceman) ($COST 10)))
(servicewomen (N (NP PLUS) ($ALSO servicewoman) ($COST 10)))
(sewn (A (IREG PLUS) (PART PLUS) ($ALSO sew) ($COST 10)))
(shaken (A (IREG PLUS) (PART PLUS) ($ALSO shake) ($COST 10)))
(shat (A (IREG PLUS) (PART PLUS) ($ALSO shit) ($COST 10)))
(shat (A (IREG PLUS) (PAST PLUS) ($ALSO shit) ($COST 10)))
(shaven (A (IREG PLUS) (PART PLUS) ($ALSO shave) ($COST 10)))
(sheepmen (N (NP PLUS) ($ALSO sheepman) ($COST 10)))
(shewn (A (IREG PLUS) (PART PLUS) ($ALSO shew) ($COST 10)))
(shewn (A (IREG PLUS) (PAST PLUS) ($ALSO shew) ($COST 10)))
(shod (A (IREG PLUS) (PART PLUS) ($ALSO shoe) ($COST 10)))
(shod (A (IREG PLUS) (PAST PLUS) ($ALSO shoe) ($COST 10)))
(shofroth (N (NP PLUS) ($ALSO shofar) ($COST 10)))
(shone (A (IREG PLUS) (PART PLUS) ($ALSO shine) ($COST 10)))
(shone (A (IREG PLUS) (PAST PLUS) ($ALSO shine) ($COST 10)))
(shook (A (IREG PLUS) (PAST PLUS) ($ALSO shake) ($COST 10)))
(shot (A (IREG PLUS) (PART PLUS) ($ALSO shoot) ($COST 10)))
(shot (A (IREG PLUS) (PAST PLUS) ($ALSO shoot) ($COST 10)))
(showmen (N (NP PLUS) ($ALSO showman) ($COST 10)))
(shown (A (IREG PLUS) (PART PLUS) ($ALSO show) ($COST 10)))
(shrank (A (IREG PLUS) (PAST PLUS) ($ALSO shrink) ($COST 10)))
(shrewmice (N (NP PLUS) ($ALSO shrewmouse) ($COST 10)))
(shriven (A (IREG PLUS) (PART PLUS) ($ALSO shrive) ($COST 10)))
(shriven (A (IREG PLUS) (PAST PLUS) ($ALSO shrive) ($COST 10)))
(shrove (A (IREG PLUS) (PART PLUS) ($ALSO shrive) ($COST 10)))
(shrove (A (IREG PLUS) (PAST PLUS) ($ALSO shrive) ($COST 10)))
(shrunk (A (IREG PLUS) (PART PLUS) ($ALSO shrink) ($COST 10)))
(shrunk (A (IREG PLUS) (PAST PLUS) ($ALSO shrink) ($COST 10)))
(shrunken (A (IREG PLUS) (PART PLUS) ($ALSO shrink) ($COST 10)))
(sidemen (N (NP PLUS) ($ALSO sideman) ($COST 10)))
(sidesmen (N (NP PLUS) ($ALSO sidesman) ($COST 10)))
(sightsaw (A (IREG PLUS) (PAST PLUS) ($ALSO sightsee) ($COST 10)))
(sightseen (A (IREG PLUS) (PART PLUS) ($ALSO sightsee) ($COST 10)))
(signalmen (N (NP PLUS) ($ALSO signalman) ($COST 10)))
(signore (N (NP PLUS) ($ALSO signora) ($COST 10)))
(signori (N (NP PLUS) ($ALSO signior) ($COST 10)))
(signorine (N (NP PLUS) ($ALSO signorina) ($COST 10)))
(skydove (A (IREG PLUS) (PAST PLUS) ($ALSO skydive) ($COST 10)))
(slain (A (IREG PLUS) (PART PLUS) ($ALSO slay) ($COST 10)))
(slept (A (IREG PLUS) (PART PLUS) ($ALSO sleep) ($COST 10)))
(slept (A (IREG PLUS) (PAST PLUS) ($ALSO sleep) ($COST 10)))
(slew (A (IREG PLUS) (PAST PLUS) ($ALSO slay) ($COST 10)))
(slid (A (IREG PLUS) (PART PLUS) ($ALSO slide) ($COST 10)))
(slid (A (IREG PLUS) (PAST PLUS) ($ALSO slide) ($COST 10)))
(slung (A (IREG PLUS) (PART PLUS) ($ALSO sling) ($COST 10)))
(slung (A (IREG PLUS) (PAST PLUS) ($ALSO sling) ($COST 10)))
(slunk (A (IREG PLUS) (PART PLUS) ($ALSO slink) ($COST 10)))
(slunk (A (IREG PLUS) (PAST PLUS) ($ALSO slink) ($COST 10)))
(smelt (A (IREG PLUS) (PART PLUS) ($ALSO smell) ($COST 10)))
(smelt (A (IREG PLUS) (PAST PLUS) ($ALSO smell) ($COST 10)))
(smit (A (IREG PLUS) (PART PLUS) ($ALSO smite) ($COST 10)))
(smit (A (IREG PLUS) (PAST PLUS) ($ALSO smite) ($COST 10)))
(smitten (A (IREG PLUS) (PART PLUS) ($ALSO smite) ($COST 10)))
(smote (A (IREG PLUS) (PAST PLUS) ($ALSO smite) ($COST 10)))
(snowmen (N (NP PLUS) ($ALSO snowman) ($COST 10)))
(snuck (A (IREG PLUS) (PART PLUS) ($ALSO sneak) ($COST 10)))
(snuck (A (IREG PLUS) (PAST PLUS) ($ALSO sneak) ($COST 10)))
(solaria (N (NP PLUS) ($ALSO solarium) ($COST 10)))
(sold (A (IREG PLUS) (PART PLUS) ($ALSO sell) ($COST 10)))
(sold (A (IREG PLUS) (PAST PLUS) ($ALSO sell) ($COST 10)))
(somen (N (NP PLUS) ($ALSO soman) ($COST 10)))
(sought (A (IREG PLUS) (PART PLUS) ($ALSO seek) ($COST 10)))
(sought (A (IREG PLUS) (PAST PLUS) ($ALSO seek) ($COST 10)))
(soundmen (N (NP PLUS) ($ALSO soundman) ($COST 10)))
(sown (A (IREG PLUS) (PART PLUS) ($ALSO sow) ($COST 10)))
(spacemen (N (NP PLUS) ($ALSO spaceman) ($COST 10)))
(spacewomen (N (NP PLUS) ($ALSO spacewoman) ($COST 10)))
(spat (A (IREG PLUS) (PART PLUS) ($ALSO spit) ($COST 10)))
(spat (A (IREG PLUS) (PAST PLUS) ($ALSO spit) ($COST 10)))
(spectra (N (NP PLUS) ($ALSO spectrum) ($COST 10)))
(sped (A (IREG PLUS) (PART PLUS) ($ALSO speed) ($COST 10)))
(sped (A (IREG PLUS) (PAST PLUS) ($ALSO speed) ($COST 10)))
(spellbound (A (IREG PLUS) (PART PLUS) ($ALSO spellbind) ($COST 10)))
(spellbound (A (IREG PLUS) (PAST PLUS) ($ALSO spellbind) ($COST 10)))
(spelt (A (IREG PLUS) (PART PLUS) ($ALSO spell) ($COST 10)))
(spelt (A (IREG PLUS) (PAST PLUS) ($ALSO spell) ($COST 10)))
(spent (A (IREG PLUS) (PART PLUS) ($ALSO spend) ($COST 10)))
(spent (A (IREG PLUS) (PAST PLUS) ($ALSO spend) ($COST 10)))
(sphinges (N (NP PLUS) ($ALSO sphinx) ($COST 10)))
(spilt (A (IREG PLUS) (PART PLUS) ($ALSO spill) ($COST 10)))
(spilt (A (IREG PLUS) (PAST PLUS) ($ALSO spill) ($COST 10)))
(spitted (A (IREG PLUS) (PART PLUS) ($ALSO spit) ($COST 10)))
(spitted (A (IREG PLUS) (PAST PLUS) ($ALSO spit) ($COST 10)))
(splayfeet (N (NP PLUS) ($ALSO splayfoot) ($COST 10)))
(spoilt (A (IREG PLUS) (PART PLUS) ($ALSO spoil) ($COST 10)))
(spoilt (A (IREG PLUS) (PAST PLUS) ($ALSO spoil) ($COST 10)))
(spoke (A (IREG PLUS) (PAST PLUS) ($ALSO speak) ($COST 10)))
(spoken (A (IREG PLUS) (PART PLUS) ($ALSO speak) ($COST 10)))
(spokesmen (N (NP PLUS) ($ALSO spokesman) ($COST 10)))
(spokeswomen (N (NP PLUS) ($ALSO spokeswoman) ($COST 10)))
(sportsmen (N (NP PLUS) ($ALSO sportsman) ($COST 10)))
(sportswomen (N (NP PLUS) ($ALSO sportswoman) ($COST 10)))
(spotlit (A (IREG PLUS) (PART PLUS) ($ALSO spotlight) ($COST 10)))
(spotlit (A (IREG PLUS) (PAST PLUS) ($ALSO spotlight) ($COST 10)))
(sprang (A (IREG PLUS) (PAST PLUS) ($ALSO spring) ($COST 10)))
(sprung (A (IREG PLUS) (PART PLUS) ($ALSO spring) ($COST 10)))
(sprung (A (IREG PLUS) (PAST PLUS) ($ALSO spring) ($COST 10)))
(spumoni (N (NP PLUS) ($ALSO spumone) ($COST 10)))
(spun (A (IREG PLUS) (PART PLUS) ($ALSO spin) ($COST 10)))
(spun (A (IREG PLUS) (PAST PLUS) ($ALSO spin) ($COST 10)))
(squilgee (A (IREG PLUS) (PART PLUS) ($ALSO squeegee) ($COST 10)))
(squilgee (A (IREG PLUS) (PAST PLUS) ($ALSO squeegee) ($COST 10)))
(stablemen (N (NP PLUS) ($ALSO stableman) ($COST 10)))
(stamina (N (NP PLUS) ($ALSO stamen) ($COST 10)))
(stank (A (IREG PLUS) (PAST PLUS) ($ALSO stink) ($COST 10)))
(stapedes (N (NP PLUS) ($ALSO stapes) ($COST 10)))
(statesmen (N (NP PLUS) ($ALSO statesman) ($COST 10)))
(stateswomen (N (NP PLUS) ($ALSO stateswoman) ($COST 10)))
(steelmen (N (NP PLUS) ($ALSO steelman) ($COST 10)))
(steersmen (N (NP PLUS) ($ALSO steersman) ($COST 10)))
(stelae (N (NP PLUS) ($ALSO stele) ($COST 10)))
(stepchildren (N (NP PLUS) ($ALSO stepchild) ($COST 10)))
(stockmen (N (NP PLUS) ($ALSO stockman) ($COST 10)))
(stole (A (IREG PLUS) (PAST PLUS) ($ALSO steal) ($COST 10)))
(stolen (A (IREG PLUS) (PART PLUS) ($ALSO steal) ($COST 10)))
(stood (A (IREG PLUS) (PART PLUS) ($ALSO stand) ($COST 10)))
(stood (A (IREG PLUS) (PAST PLUS) ($ALSO stand) ($COST 10)))
(stove (A (IREG PLUS) (PART PLUS) ($ALSO stave) ($COST 10)))
(stove (A (IREG PLUS) (PAST PLUS) ($ALSO stave) ($COST 10)))
(strata (N (NP PLUS) ($ALSO stratum) ($COST 10)))
(strawmen (N (NP PLUS) ($ALSO strawman) ($COST 10)))
(strewn (A (IREG PLUS) (PART PLUS) ($ALSO strew) ($COST 10)))
(stridden (A (IREG PLUS) (PART PLUS) ($ALSO stride) ($COST 10)))
(striven (A (IREG PLUS) (PART PLUS) ($ALSO strive) ($COST 10)))
(strode (A (IREG PLUS) (PAST PLUS) ($ALSO stride) ($COST 10)))
(strongmen (N (NP PLUS) ($ALSO strongman) ($COST 10)))
(strove (A (IREG PLUS) (PAST PLUS) ($ALSO strive) ($COST 10)))
(struck (A (IREG PLUS) (PART PLUS) ($ALSO strike) ($COST 10)))
(struck (A (IREG PLUS) (PAST PLUS) ($ALSO strike) ($COST 10)))
(strung (A (IREG PLUS) (PART PLUS) ($ALSO string) ($COST 10)))
(strung (A (IREG PLUS) (PAST PLUS) ($ALSO string) ($COST 10)))
(stuccoes (N (NP PLUS) ($ALSO stucco) ($COST 10)))
(stuck (A (IREG PLUS) (PART PLUS) ($ALSO stick) ($COST 10)))
(stuck (A (IREG PLUS) (PAST PLUS) ($ALSO stick) ($COST 10)))
(stung (A (IREG PLUS) (PART PLUS) ($ALSO sting) ($COST 10)))
(stung (A (IREG PLUS) (PAST PLUS) ($ALSO sting) ($COST 10)))
(stunk (A (IREG PLUS) (PART PLUS) ($ALSO stink) ($COST 10)))
(stunk (A (IREG PLUS) (PAST PLUS) ($ALSO stink) ($COST 10)))
(stuntmen (N (NP PLUS) ($ALSO stuntman) ($COST 10)))
(subgenera (N (NP PLUS) ($ALSO subgenus) ($COST 10)))
(succubi (N (NP PLUS) ($ALSO succubus) ($COST 10)))
(sung (A (IREG PLUS) (PART PLUS) ($ALSO sing) ($COST 10)))
(sunk (A (IREG PLUS) (PART PLUS) ($ALSO sink) ($COST 10)))
(sunk (A (IREG PLUS) (PAST PLUS) ($ALSO sink) ($COST 10)))
(sunken (A (IREG PLUS) (PART PLUS) ($ALSO sink) ($COST 10)))
(supercargoes (N (NP PLUS) ($ALSO supercargo) ($COST 10)))
(superheroes (N (NP PLUS) ($ALSO superhero) ($COST 10)))
(supermen (N (NP PLUS) ($ALSO superman) ($COST 10)))
(superwomen (N (NP PLUS) ($ALSO superwoman) ($COST 10)))
(swagmen (N (NP PLUS) ($ALSO swagman) ($COST 10)))
(swam (A (IREG PLUS) (PAST PLUS) ($ALSO swim) ($COST 10)))
(swept (A (IREG PLUS) (PART PLUS) ($ALSO sweep) ($COST 10)))
(swept (A (IREG PLUS) (PAST PLUS) ($ALSO sweep) ($COST 10)))
(switchmen (N (NP PLUS) ($ALSO switchman) ($COST 10)))
(swollen (A (IREG PLUS) (PART PLUS) ($ALSO swell) ($COST 10)))
(swops (A (IREG PLUS) (PART PLUS) ($ALSO swap) ($COST 10)))
(swops (A (IREG PLUS) (PAST PLUS) ($ALSO swap) ($COST 10)))
(swordsmen (N (NP PLUS) ($ALSO swordsman) ($COST 10)))
(swore (A (IREG PLUS) (PAST PLUS) ($ALSO swear) ($COST 10)))
(sworn (A (IREG PLUS) (PART PLUS) ($ALSO swear) ($COST 10)))
(swum (A (IREG PLUS) (PART PLUS) ($ALSO swim) ($COST 10)))
(swung (A (IREG PLUS) (PART PLUS) ($ALSO swing) ($COST 10)))
(swung (A (IREG PLUS) (PAST PLUS) ($ALSO swing) ($COST 10)))
(tableaux (N (NP PLUS) ($ALSO tableau) ($COST 10)))
(taken (A (IREG PLUS) (PART PLUS) ($ALSO take) ($COST 10)))
(tallymen (N (NP PLUS) ($ALSO tallyman) ($COST 10)))
(taught (A (IREG PLUS) (PART PLUS) ($ALSO teach) ($COST 10)))
(taught (A (IREG PLUS) (PAST PLUS) ($ALSO teach) ($COST 10)))
(taxa (N (NP PLUS) ($ALSO taxon) ($COST 10)))
(taxies (N (NP PLUS) ($ALSO taxi) ($COST 10)))
(taximen (N (NP PLUS) ($ALSO taximan) ($COST 10)))
(taxmen (N (NP PLUS) ($ALSO taxman) ($COST 10)))
(teeth (N (NP PLUS) ($ALSO tooth) ($COST 10)))
(tenderfeet (N (NP PLUS) ($ALSO tenderfoot) ($COST 10)))
(teredines (N (NP PLUS) ($ALSO teredo) ($COST 10)))
(termini (N (NP PLUS) ($ALSO terminus) ($COST 10)))
(testes (N (NP PLUS) ($ALSO testis) ($COST 10)))
(thoraces (N (NP PLUS) ($ALSO thorax) ($COST 10)))
(thought (A (IREG PLUS) (PART PLUS) ($ALSO think) ($COST 10)))
(thought (A (IREG PLUS) (PAST PLUS) ($ALSO think) ($COST 10)))
(threw (A (IREG PLUS) (PAST PLUS) ($ALSO throw) ($COST 10)))
(thriven (A (IREG PLUS) (PART PLUS) ($ALSO thrive) ($COST 10)))
(throve (A (IREG PLUS) (PAST PLUS) ($ALSO thrive) ($COST 10)))
(thrown (A (IREG PLUS) (PART PLUS) ($ALSO throw) ($COST 10)))
(tibiae (N (NP PLUS) ($ALSO tibia) ($COST 10)))
(timbermen (N (NP PLUS) ($ALSO timberman) ($COST 10)))
(titmice (N (NP PLUS) ($ALSO titmouse) ($COST 10)))
(told (A (IREG PLUS) (PART PLUS) ($ALSO tell) ($COST 10)))
(told (A (IREG PLUS) (PAST PLUS) ($ALSO tell) ($COST 10)))
(tollmen (N (NP PLUS) ($ALSO tollman) ($COST 10)))
(took (A (IREG PLUS) (PAST PLUS) ($ALSO take) ($COST 10)))
(tore (A (IREG PLUS) (PAST PLUS) ($ALSO tear) ($COST 10)))
(torn (A (IREG PLUS) (PART PLUS) ($ALSO tear) ($COST 10)))
(tornadoes (N (NP PLUS) ($ALSO tornado) ($COST 10)))
(torpedoes (N (NP PLUS) ($ALSO torpedo) ($COST 10)))
(townsmen (N (NP PLUS) ($ALSO townsman) ($COST 10)))
(townswomen (N (NP PLUS) ($ALSO townswoman) ($COST 10)))
(tracheae (N (NP PLUS) ($ALSO trachea) ($COST 10)))
(tradesmen (N (NP PLUS) ($ALSO tradesman) ($COST 10)))
(tradeswomen (N (NP PLUS) ($ALSO tradeswoman) ($COST 10)))
(trainbandsmen (N (NP PLUS) ($ALSO trainbandsman) ($COST 10)))
(trainmen (N (NP PLUS) ($ALSO trainman) ($COST 10)))
(transfixt (A (IREG PLUS) (PART PLUS) ($ALSO transfix) ($COST 10)))
(transfixt (A (IREG PLUS) (PAST PLUS) ($ALSO transfix) ($COST 10)))
(tranship (A (IREG PLUS) (PART PLUS) ($ALSO transship) ($COST 10)))
(tranship (A (IREG PLUS) (PAST PLUS) ($ALSO transship) ($COST 10)))
(trenchermen (N (NP PLUS) ($ALSO trencherman) ($COST 10)))
(tribesmen (N (NP PLUS) ($ALSO tribesman) ($COST 10)))
(tribeswomen (N (NP PLUS) ($ALSO tribeswoman) ($COST 10)))
(trichinae (N (NP PLUS) ($ALSO trichina) ($COST 10)))
(triggermen (N (NP PLUS) ($ALSO triggerman) ($COST 10)))
(triumviri (N (NP PLUS) ($ALSO triumvir) ($COST 10)))
(trod (A (IREG PLUS) (PART PLUS) ($ALSO tread) ($COST 10)))
(trod (A (IREG PLUS) (PAST PLUS) ($ALSO tread) ($COST 10)))
(trodden (A (IREG PLUS) (PART PLUS) ($ALSO tread) ($COST 10)))
(trousseaux (N (NP PLUS) ($ALSO trousseau) ($COST 10)))
(typewritten (A (IREG PLUS) (PART PLUS) ($ALSO typewrite) ($COST 10)))
(typewrote (A (IREG PLUS) (PAST PLUS) ($ALSO typewrite) ($COST 10)))
(ulnae (N (NP PLUS) ($ALSO ulna) ($COST 10)))
(umbilici (N (NP PLUS) ($ALSO umbilicus) ($COST 10)))
(unbent (A (IREG PLUS) (PART PLUS) ($ALSO unbend) ($COST 10)))
(unbent (A (IREG PLUS) (PAST PLUS) ($ALSO unbend) ($COST 10)))
(unbound (A (IREG PLUS) (PART PLUS) ($ALSO unbind) ($COST 10)))
(unbound (A (IREG PLUS) (PAST PLUS) ($ALSO unbind) ($COST 10)))
(unclad (A (IREG PLUS) (PART PLUS) ($ALSO unclothe) ($COST 10)))
(unclad (A (IREG PLUS) (PAST PLUS) ($ALSO unclothe) ($COST 10)))
(underclassmen (N (NP PLUS) ($ALSO underclassman) ($COST 10)))
(underfed (A (IREG PLUS) (PART PLUS) ($ALSO underfeed) ($COST 10)))
(underfed (A (IREG PLUS) (PAST PLUS) ($ALSO underfeed) ($COST 10)))
(undergirt (A (IREG PLUS) (PART PLUS) ($ALSO undergird) ($COST 10)))
(undergirt (A (IREG PLUS) (PAST PLUS) ($ALSO undergird) ($COST 10)))
(undergone (A (IREG PLUS) (PART PLUS) ($ALSO undergo) ($COST 10)))
(underlaid (A (IREG PLUS) (PART PLUS) ($ALSO underlay) ($COST 10)))
(underlaid (A (IREG PLUS) (PAST PLUS) ($ALSO underlay) ($COST 10)))
(underlain (A (IREG PLUS) (PART PLUS) ($ALSO underlie) ($COST 10)))
(underlay (A (IREG PLUS) (PAST PLUS) ($ALSO underlie) ($COST 10)))
(underpaid (A (IREG PLUS) (PART PLUS) ($ALSO underpay) ($COST 10)))
(underpaid (A (IREG PLUS) (PAST PLUS) ($ALSO underpay) ($COST 10)))
(undershot (A (IREG PLUS) (PART PLUS) ($ALSO undershoot) ($COST 10)))
(undershot (A (IREG PLUS) (PAST PLUS) ($ALSO undershoot) ($COST 10)))
(undersold (A (IREG PLUS) (PART PLUS) ($ALSO undersell) ($COST 10)))
(undersold (A (IREG PLUS) (PAST PLUS) ($ALSO undersell) ($COST 10)))
(understood (A (IREG PLUS) (PART PLUS) ($ALSO understand) ($COST 10)))
(understood (A (IREG PLUS) (PAST PLUS) ($ALSO understand) ($COST 10)))
(undertaken (A (IREG PLUS) (PART PLUS) ($ALSO undertake) ($COST 10)))
(undertook (A (IREG PLUS) (PAST PLUS) ($ALSO undertake) ($COST 10)))
(underwent (A (IREG PLUS) (PAST PLUS) ($ALSO undergo) ($COST 10)))
(underwritten (A (IREG PLUS) (PART PLUS) ($ALSO underwrite) ($COST 10)))
(underwrote (A (IREG PLUS) (PAST PLUS) ($ALSO underwrite) ($COST 10)))
(undid (A (IREG PLUS) (PAST PLUS) ($ALSO undo) ($COST 10)))
(undone (A (IREG PLUS) (PART PLUS) ($ALSO undo) ($COST 10)))
(unfroze (A (IREG PLUS) (PAST PLUS) ($ALSO unfreeze) ($COST 10)))
(unfrozen (A (IREG PLUS) (PART PLUS) ($ALSO unfreeze) ($COST 10)))
(unlearnt (A (IREG PLUS) (PART PLUS) ($ALSO unlearn) ($COST 10)))
(unlearnt (A (IREG PLUS) (PAST PLUS) ($ALSO unlearn) ($COST 10)))
(unmade (A (IREG PLUS) (PART PLUS) ($ALSO unmake) ($COST 10)))
(unmade (A (IREG PLUS) (PAST PLUS) ($ALSO unmake) ($COST 10)))
(unsaid (A (IREG PLUS) (PART PLUS) ($ALSO unsay) ($COST 10)))
(unsaid (A (IREG PLUS) (PAST PLUS) ($ALSO unsay) ($COST 10)))
(unstrung (A (IREG PLUS) (PART PLUS) ($ALSO unstring) ($COST 10)))
(unstrung (A (IREG PLUS) (PAST PLUS) ($ALSO unstring) ($COST 10)))
(untaught (A (IREG PLUS) (PART PLUS) ($ALSO unteach) ($COST 10)))
(untaught (A (IREG PLUS) (PAST PLUS) ($ALSO unteach) ($COST 10)))
(unwound (A (IREG PLUS) (PART PLUS) ($ALSO unwind) ($COST 10)))
(unwound (A (IREG PLUS) (PAST PLUS) ($ALSO unwind) ($COST 10)))
(upheld (A (IREG PLUS) (PART PLUS) ($ALSO uphold) ($COST 10)))
(upheld (A (IREG PLUS) (PAST PLUS) ($ALSO uphold) ($COST 10)))
(upperclassmen (N (NP PLUS) ($ALSO upperclassman) ($COST 10)))
(upperclasswomen (N (NP PLUS) ($ALSO upperclasswoman) ($COST 10)))
(uprisen (A (IREG PLUS) (PART PLUS) ($ALSO uprise) ($COST 10)))
(uprose (A (IREG PLUS) (PAST PLUS) ($ALSO uprise) ($COST 10)))
(urethrae (N (NP PLUS) ($ALSO urethra) ($COST 10)))
(uteri (N (NP PLUS) ($ALSO uterus) ($COST 10)))
(vaginae (N (NP PLUS) ($ALSO vagina) ($COST 10)))
(vasa (N (NP PLUS) ($ALSO vas) ($COST 10)))
(veniremen (N (NP PLUS) ($ALSO venireman) ($COST 10)))
(vertebrae (N (NP PLUS) ($ALSO vertebra) ($COST 10)))
(vestrymen (N (NP PLUS) ($ALSO vestryman) ($COST 10)))
(vestrywomen (N (NP PLUS) ($ALSO vestrywoman) ($COST 10)))
(viragoes (N (NP PLUS) ($ALSO virago) ($COST 10)))
(vitae (N (NP PLUS) ($ALSO vita) ($COST 10)))
(volcanoes (N (NP PLUS) ($ALSO volcano) ($COST 10)))
(vulvae (N (NP PLUS) ($ALSO vulva) ($COST 10)))
(warehousemen (N (NP PLUS) ($ALSO warehouseman) ($COST 10)))
(washermen (N (NP PLUS) ($ALSO washerman) ($COST 10)))
(washerwomen (N (NP PLUS) ($ALSO washerwoman) ($COST 10)))
(washwomen (N (NP PLUS) ($ALSO washwoman) ($COST 10)))
(watchmen (N (NP PLUS) ($ALSO watchman) ($COST 10)))
(watermen (N (NP PLUS) ($ALSO waterman) ($COST 10)))
(waylaid (A (IREG PLUS) (PART PLUS) ($ALSO waylay) ($COST 10)))
(waylaid (A (IREG PLUS) (PAST PLUS) ($ALSO waylay) ($COST 10)))
(weathermen (N (NP PLUS) ($ALSO weatherman) ($COST 10)))
(went (A (IREG PLUS) (PAST PLUS) ($ALSO go) ($COST 10)))
(wept (A (IREG PLUS) (PART PLUS) ($ALSO weep) ($COST 10)))
(wept (A (IREG PLUS) (PAST PLUS) ($ALSO weep) ($COST 10)))
(wharves (N (NP PLUS) ($ALSO wharf) ($COST 10)))
(whipsawn (A (IREG PLUS) (PART PLUS) ($ALSO whipsaw) ($COST 10)))
(whizzes (N (NP PLUS) ($ALSO whiz) ($COST 10)))
(widowmen (N (NP PLUS) ($ALSO widowman) ($COST 10)))
(wingmen (N (NP PLUS) ($ALSO wingman) ($COST 10)))
(wiremen (N (NP PLUS) ($ALSO wireman) ($COST 10)))
(withdrawn (A (IREG PLUS) (PART PLUS) ($ALSO withdraw) ($COST 10)))
(withdrew (A (IREG PLUS) (PAST PLUS) ($ALSO withdraw) ($COST 10)))
(withheld (A (IREG PLUS) (PART PLUS) ($ALSO withhold) ($COST 10)))
(withheld (A (IREG PLUS) (PAST PLUS) ($ALSO withhold) ($COST 10)))
(withstood (A (IREG PLUS) (PART PLUS) ($ALSO withstand) ($COST 10)))
(withstood (A (IREG PLUS) (PAST PLUS) ($ALSO withstand) ($COST 10)))
(woke (A (IREG PLUS) (PAST PLUS) ($ALSO wake) ($COST 10)))
(woken (A (IREG PLUS) (PART PLUS) ($ALSO wake) ($COST 10)))
(wolfmen (N (NP PLUS) ($ALSO wolfman) ($COST 10)))
(women (N (NP PLUS) ($ALSO woman) ($COST 10)))
(won (A (IREG PLUS) (PART PLUS) ($ALSO win) ($COST 10)))
(won (A (IREG PLUS) (PAST PLUS) ($ALSO win) ($COST 10)))
(woodlice (N (NP PLUS) ($ALSO woodlouse) ($COST 10)))
(woodmen (N (NP PLUS) ($ALSO woodman) ($COST 10)))
(woodsmen (N (NP PLUS) ($ALSO woodsman) ($COST 10)))
(wore (A (IREG PLUS) (PAST PLUS) ($ALSO wear) ($COST 10)))
(workingmen (N (NP PLUS) ($ALSO workingman) ($COST 10)))
(workingwomen (N (NP PLUS) ($ALSO workingwoman) ($COST 10)))
(workmen (N (NP PLUS) ($ALSO workman) ($COST 10)))
(worn (A (IREG PLUS) (PART PLUS) ($ALSO wear) ($COST 10)))
(wound (A (IREG PLUS) (PART PLUS) ($ALSO wind) ($COST 10)))
(wound (A (IREG PLUS) (PAST PLUS) ($ALSO wind) ($COST 10)))
(wove (A (IREG PLUS) (PAST PLUS) ($ALSO weave) ($COST 10)))
(woven (A (IREG PLUS) (PART PLUS) ($ALSO weave) ($COST 10)))
(written (A (IREG PLUS) (PART PLUS) ($ALSO write) ($COST 10)))
(wrote (A (IREG PLUS) (PAST PLUS) ($ALSO write) ($COST 10)))
(wrought (A (IREG PLUS) (PART PLUS) ($ALSO work) ($COST 10)))
(wrought (A (IREG PLUS) (PAST PLUS) ($ALSO work) ($COST 10)))
(wrung (A (IREG PLUS) (PART PLUS) ($ALSO wring) ($COST 10)))
(wrung (A (IREG PLUS) (PAST PLUS) ($ALSO wring) ($COST 10)))
(wunderkinder (N (NP PLUS) ($ALSO wunderkind) ($COST 10)))
(yachtsmen (N (NP PLUS) ($ALSO yachtsman) ($COST 10)))
(yachtswomen (N (NP PLUS) ($ALSO yachtswoman) ($COST 10)))
(yardmen (N (NP PLUS) ($ALSO yardman) ($COST 10)))
(yeomen (N (NP PLUS) ($ALSO yeoman) ($COST 10)))
(yeshivoth (N (NP PLUS) ($ALSO yeshiva) ($COST 10)))
(yogin (N (NP PLUS) ($ALSO yogi) ($COST 10)))
(zamen (N (NP PLUS) ($ALSO zaman) ($COST 10)))
