; Words that only look derived, by WordNet's definitions, among those that are common in SCOWL,
; copyright 2000-2011 Kevin Atkinson and others; see NOTICE.md. Do not edit: tools/whole_words.py
; writes this file.

((aberrant ablaze abloom about aboveboard abreast abroad absent abstemious absurd accessory acetic
  achy acid acrobatic active actual acute adamant adenoid adipose adventitious aerial aerobic
  aerodynamic aeronautic aflutter aforethought ageless aggressive agoraphobic ahead aimless
  airworthy ajar alabaster aleatory alien allover alluvial alphanumeric alveolar amatory
  ambidextrous ambivalent amiss amorous amorphous amuck anaesthetic analog analytic anemic animal
  annular antarctic antenatal anthropoid antic apart aphasic apical apolitical apostate aquatic
  archiepiscopal arctic arid artful articular artless ascetic aseptic asteroid astir astral asunder
  atherosclerotic atrial attributive audiovisual auspicious authoritarian autonomic averse aware
  awash away aweigh awry backbreaking backstair baggy ballistic bally banal bandy banner bantam
  barbaric barbarous bareback barefoot barelegged barmy beefy beforehand beige belated belletristic
  bellicose benedictory bestial biannual bicameral bicentenary bicentennial biennial bifocal bigoted
  bilateral bilingual billion bimodal binary binaural binomial biomedical bionic bittersweet bivalve
  blatant bloodcurdling bodacious bonkers bony boozy bottom bounden breakneck breezy briny
  brokenhearted bronchitic buckram bulgy bully burlesque burly busy butterfingered caesarean
  caesarian cagey cagy cambial canary cancellous candid canny cantankerous capillary capital
  cardinal cardiopulmonary cardiovascular carmine carpal casual catalytic catastrophic catatonic
  catchpenny cathartic catholic cavalier cecal centenarian center centigrade cereal cerebellar
  cerebral cerebrovascular cerise cetacean chance chancy chartreuse chary cheeseparing cheesy
  chintzy chipper choral chordate chromatic chubby churchgoing circuitous citric civic clammy
  clandestine classic claustrophobic closefisted coarse cockeyed cocksure cocky coeducational coeval
  coextensive cogent coital collateral collective colloquial colonnaded colossal combative comic
  commodious compact compatible competent complacent composite compositional concave confederate
  confident confiscate congenial congenital conjugal conjugate connotative connubial conservative
  consistent consummate contemporary content conterminous continent contingent continual contraband
  contrapuntal contrary contrite conversant converse convex copacetic copious coral cordial corporal
  cosmetic cosmic cosy coterminous counterproductive countrified covalent covariant covetous cranial
  crazy crestfallen cruddy crustacean cryptic cubist cumbrous cupric current curricular cursive
  cursory curvy cybernetic damask deadpan decent deciduous decimal declamatory defiant defoliate
  degenerate deleterious deliberate delicious delineate demented demotic dental derelict designate
  devoid devotional diabetic diabolic diacritic diagonal dialectic diatonic dicey dicky dilatory
  dilute diminutive dingy dinky diploid discrepant discrete discriminate discursive dismal disparate
  dissolute dissonant distal distinct distinctive distrait diurnal divine divisive dodgy domestic
  dopy dormant dorsal dotty dovish downmarket downscale downtrodden dozen dozy drowsy dubious ducal
  duodecimal duodenal duplicate dyspeptic early earnest earsplitting earthy easy eatable edgy
  effusive electric elementary elusive emphatic empiric encyclical endemic endometrial endothelial
  endothermic enteral entire envious epidemic episcopal epithelial equilateral equivalent equivocal
  ergonomic erosive erratic eruptive essential esthetic eugenic evasive evenhanded eventual every
  everyday exact excrescent excursive exegetic exhaustive exorbitant exotic express extempore
  external extortionate extrajudicial extralegal extramarital extramural extraterrestrial
  extroverted exuberant facetious factitious factorial fallible familiar fanatic fancy fantastic
  farfetched farinaceous fastidious fatal featherbrained feisty ferric ferromagnetic festal fetal
  feudal fevered filial final finical finite fitful flagrant flaky flaxen fleecy flighty flippant
  floral fluky fluvial focal foetal foolhardy footloose foremost forensic former formic forthright
  forty fourscore fourteen fractious freaky freewill friable frisky frostbitten fugal fugitive
  fundamental fungal funicular furious fussy gallant galore galvanic gammy gamy gargantuan garish
  garrulous gastric gauzy general generic generous genial genital genitive genteel gentile
  geostationary geosynchronous geothermal geothermic gestural gibbous gigantic gobsmacked goddam
  godforsaken godspeed gorgeous gory grabby granular graphic grassroots greasy greathearted
  greenhouse grimy groggy groovy grotesque grotty gruelling grungy gullible gustatory gutless
  guttural gymnastic halal hangdog haphazard hapless happy haptic hardhearted hardscrabble
  harebrained hasty hazy headstrong heady heartbreaking heartfelt heartrending heartsick
  heartwarming heathen heavy heavyhearted heavyset hempen heraldic herbivorous hermetic
  heterogeneous hidebound hideous highborn hindmost histrionic holy homeostatic homoerotic
  homophobic homy honest honey hostile housebound humdrum husky hydrodynamic hydroelectric
  hydrophilic hydrophobic hydroponic hydrous hypertensive hypnotic idiotic ignorant illiberal
  illusive illusory illustrious immaculate immanent immediate imminent impassioned impassive
  imperial imperious impish inadvertent inane inapt inartistic inaugural inauthentic inboard inborn
  inbound inbred incoming incontrovertible incorporate incumbent indebted indefensible indelible
  indelicate indie indifferent indigenous indigent indolent inductive indulgent inerrant inert
  inexpert infeasible infirm infrasonic ingenious ingenuous injudicious inland inmost innate inner
  innocent inordinate insensate insidious insolent insurgent intact integral intense intent
  interlinear interlocutory intermittent internal interstellar intimate intoxicant intramural
  intrepid intricate invariant invidious invincible inviolate inward ireful irksome irruptive ivied
  jaunty jerkwater juicy juristic kinetic kitschy knockabout labial lacerate laconic lacrimal
  lacteal lactic lacy lambent lapidary lateral latter latticed lavender lavish laxative leaden lean
  legal legible legion leisured lethal liberal lilliputian limber lionhearted literal literate
  littoral local lofty logical logistic logy lopsided lousy lowbrow lowermost lucrative lumbar
  lumpen lyric macrobiotic macroeconomic macroscopic madcap magic magisterial malcontent malignant
  mammoth mangy manic mannered mansard many marital marsupial martial massive master mastoid
  material maternal mature maximal maximum mediaeval medial median medical meiotic mendicant mental
  meretricious meridian metabolic metacarpal metal metastatic metatarsal middle midget midmost
  millennial million mimetic minatory mineral mingy miniature minimal minimum minor miry mitotic
  moated monastic monochrome monocled monolingual monolithic motley mousy mucous muddleheaded muggy
  mulish mullioned multifaceted multifarious multilateral multilingual multivariate mustached
  mutable mutant mutual myocardial myopic narcotic naughty naval nearsighted necrotic neolithic
  nephritic nervy nethermost neurotic nineteen nocturnal noisy nomadic nosy notorious nth nuclear
  oafish obligatory occasional oceangoing octogenarian ocular odious officious offish offside okay
  olden omnipotent omnivorous onerous oozy openhanded openhearted optimal optional organic original
  orthodontic orthogonal osmotic pagan painstaking palmy paltry panegyric papal papist paramount
  paranoid parenthetic parky paschal passive pasty patent paternal patrician patriotic payable
  pectic pelagic penal pendent pending pendulous peptic perceptive perceptual pericardial
  peripatetic peritoneal perky petite petty phallic phenomenal phony phosphoric photoelectric
  photogenic photosynthetic picaresque picky pictorial piecemeal piezoelectric pinnate piquant
  plaintive plangent plantar platonic pliant plummy plumy pneumococcal poetic poky polemic polite
  politic polynomial ponderous positive posthumous postmodern postnatal postpartum postprandial
  potable potent preachy preadolescent precarious precognitive precursory predatory prefab
  preliterate premarital premature premedical premier premonitory prenatal preponderant preposterous
  prepubescent present presumptuous preteen pretend pricy primal primary primitive principled prior
  prizewinning prodigal profligate profound profuse prohibitive prohibitory prolific prominent
  promiscuous propitious prospective prostate prosthetic prosy protean protozoan protozoic
  psychoactive psychoanalytic psychogenic psychokinetic psychosomatic psychotropic pubescent pubic
  public pudgy pungent puny purebred putrid pyloric quadratic quadrilateral quadriphonic quizzical
  quotidian racy radial radical radioactive rainproof rakish ramshackle randy rangy rational
  rattlebrained rawboned ready recent recessive recrudescent rectal recursive red redolent reflex
  refractory regal regenerate regent regular reincarnate relevant reliant remiss remote
  representational reprobate resonant respective restive retentive retributive retrograde revertible
  rhapsodic riparian risible ropy rosy rotary rubber ruby ruddy rugged rumbustious rustic sacred
  salutary sanitary sardonic saucy saurian savage scabrous scaly scarlet scary scattershot scatty
  schmalzy scorbutic screwball scrotal scruffy sebaceous secondhand secret secretory sedgy
  semiannual semiotic semisweet semitransparent sensational sensual sententious septal septic serous
  seventeen several shady shakedown shaky shiny shipshape shirty sidereal sidesplitting silly silvan
  simian similar sincere singular sinister sixteen sizable slapstick sleazy slimy slipshod slithery
  sloppy smoky smudgy snaky snappy sniffy sodden solar solicitous solitary somatic sonic sonorous
  soppy south spacy spartan spatial spavined special specious spicy spiffy spiky spiny spiral spongy
  spooky spumy spurious squashy squishy stagy starboard static stationary steady stillborn stilted
  stingy stocky stodgy stony stouthearted strident stringy stripy stroppy stubborn stubby stuffy
  stumpy styptic subconscious subcutaneous subjective sublime subordinate subscript subsidiary
  substandard substantial subtropic sundry sunless sunlit sunny supercilious superficial superfluous
  superlative supernal superscript suppliant swagger swashbuckling syllabic sylvan symbiotic
  synoptic synthetic tabby taciturn tacky tarsal tasty tawdry tearaway technical tectonic teeny
  teetotal temperate temporal tenable tenderhearted tentative ternary testate testy thermal
  thermodynamic thoroughbred threescore throwback tidy tightfisted timeserving timorous tinpot tiny
  together token tolerant tonsorial torrid touchy towheaded tragic trenchant tricentennial tricky
  trilateral trillion tropic truant tubby umbilical umpteen umpteenth unary unfed union unwed
  upfront upmarket upmost upper uppish uppity upright upscale upstanding upstart uptight upward
  urogenital uxorious vacant varicose various vasomotor velar venal venous verbal verbose vestal
  vestigial vicarious vigilant viral virtual visible visual vital vocalic votive wacky wanton wary
  wavy wayfaring wayward whacky wheezy whiny wholesale wicked wildcat willowy wily winsome wintry
  winy wiry wonky wonted wooly wretched xenophobic yogic yucky zillion)
  (ADJ $AMEND (WHOLE PLUS)))
((aback abeam ably about aboveboard abreast abroad across afresh again ahead aloft along amiss amply
  amuck anon apace apart apiece around astraddle astray astride asunder athwart away awry badly
  bareback barefoot before beforehand besides betimes between connubial deadpan decent downriver
  drily early easy elsewhere ever everywhere express extempore foremost forthright goddam haphazard
  haply heavy hereabout hotfoot however icily idly indeed inland instead inward irrespective
  meanwhile midmost nobly nowhere nowise offside okay passim piecemeal retail secondhand sometimes
  south steady straightway thereabout thereafter therefore throughout together upriver upward
  wholesale withal within)
  (ADV $AMEND (WHOLE PLUS)))
(every (DET $AMEND (WHOLE PLUS)))
(okay (INTJ $AMEND (WHOLE PLUS)))
((abalone abandon abbess abbey abdomen aberrant ability abjection absorbance absurd academy acanthus
  accession accessory accordion accumulator accuracy acetone acid acidosis aconite acorn acreage
  acrobat acronym acrylic active actress acuity acumen acute adamant adenine adenoid adman admiral
  adultery advocacy aerial aerie aerofoil aerogram aerosol affection afterburner aftermath afters
  agar agate agave agenesis agent aggression agitprop agony agriculture airbus airhead airman aisle
  alabaster alacrity albumen alderman alewife alien aliment alinement allegory allergy ally alphabet
  alveolar amalgam amaranth ambidexterity ambit ambition ambulance amine amity amount amphetamine
  amphora amplitude amylase anaemia anaesthesia anaesthetic anagram analog analogy anapest anatomy
  anchorite androgen androgyny anemometer anesthesiology angiosperm aniline animal annals anode anon
  antechamber antelope anthem anthology anthracite anthropoid anthropology antic antigen antonym
  antrum apartment apathy apatite aphasic apiary apogee apology apoptosis apostasy apostate
  apostrophe apothecary applejack appliance aptitude aquaculture aquanaut aquatic aquatint arbiter
  arborvitae arcade archaeology archdeacon archduke archery architrave archive arctic aristocrat
  armature armory aroma artery arthropod arthroscope arthroscopy artificer artillery arum ascent
  ascetic ascot ashram aspartame aspen asperity asphalt aspic aspirate asshole assignor assist
  assize asteroid astrology astronaut astronautics astronomy atoll atom atrophy attar attic attitude
  attributive audiology audiometer audiovisual audition augury authoritarian authority autocracy
  autocrat autograph autonomy avarice avatar avenue award azalea baby baccalaureate baccarat
  backbench backbone backchat backgammon backhoe backroom backstop badger balance baldric baleen
  bamboo banana bandage bandana banditry bandoleer bandolier bandwidth banister banner bannister
  bannock bantam baptistry barber bargain barley barometer baronage barrack barrage barrette barrier
  barrister barrow basement bastardy bastion bathos bathysphere batman battery battlement beachhead
  beacon beadle beaker beanfeast beauty beaver bed bedlam bedpan bedpost beefcake beeline beer
  begonia begum behalf beige belay bellhop bellicosity bellman belly beltway benediction benefactor
  benevolence bentonite bequest beret besom bestiary bibliography bicentenary bicentennial biddy
  biennial bigamy bigwig bilingual billboard billfold billiards billion billy binary bindweed bingo
  binomial biofeedback biography biology biosphere biotech biotin birdbrain bishop bitmap bittern
  bittersweet bitumen bivalve blackball blackboard blackface blackguard blackleg blackmail
  blancmange blazer blighter bloater blockhouse bloodbath blooper blowjob blowlamp bluegill
  bluejacket bluenose bluestocking blunderbuss boatswain bobbin bobby bobcat bobwhite bodice bodkin
  bogeyman bogie bogy bombshell boner boneshaker bookie bookkeeper bookkeeping bookseller boondocks
  bootee booth bootie booty bottom bower bowline boyfriend bracelet bracero brainchild brainstorm
  bran brandy bray breadbasket breadth breadwinner breakfast breakthrough breastwork brevity brier
  brigade brigadier brimstone briny broadsheet bromide brownie buckeye buckler buckram buckskin
  buckwheat buddy budget buffer bugbear bugger bulkhead bullhorn bullion bullpen bullring bully
  bumpkin bungee bunion bunker bunny burden bureaucrat burger burgher burgomaster burial burlap
  burlesque burnous burrow bursar bursary busboy businessperson businesswoman busker buskin buster
  busybody butcher butterball butterfingers button buttonwood buttress butty buzzword cabal cabala
  cabana cabbage cabby cabinetmaking cabinetry cadaver caddy cadence caesarean caesarian calamity
  cambric camera camomile campanile campus canal canary cancan cancer candidacy candidate cannabis
  cannibal canola canteen canter canton cantor canvas canvasback capacity caper capillary capital
  caprice capstan captor carbine carbohydrate carboy carburetor carcinogen cardigan cardinal
  cardiology cardiomyopathy careen career caress carhop caricature caries carmine carnivore carousel
  carpal carpel carpenter carpentry carpet carpetbagger carpus carriageway carrot carter cartilage
  cartography carton cartridge casement cashier cashmere castaway castor castrate casual catatonia
  catatonic category cathartic catkin catsup causerie causeway cavalier cavalry caviar cavity cayman
  cayuse celebrant celebrity celibacy cellar cellulitis censer censor censure centavo centenarian
  center centerboard centilitre centreboard cereal cerement cerise certitude cetacean chamberlain
  chance chancery changeling chanty chaparral chaplain chaplet character charade chardonnay charity
  charlatan charter chartreuse cheapskate checkpoint chequer chicane chickenfeed chickenshit
  chickweed chicory chiffonier chipper chirography chiropody chitin chitterlings chivalry chloroform
  choral chordate chorister choroid chromatin chromatography chronograph chronology chronometer
  cinematography circumflex circumlocution circumstance cirrhosis cistern city civics civies
  cladding clamor claptrap classic clearway cliffhanger clinker clodhopper cloture cloudburst clover
  cloverleaf cnidarian coalition cobber cobra cochineal cockade cockchafer cockcrow cockleshell
  cocksucker cocktail cocoon codpiece coefficient coeval cofferdam cognomen colander colic colitis
  collage collagen collapse collar collateral colleague collective collie collier colliery colloid
  colony colostrum comber combustibility comedown comet comic comity commissary commodity
  commonwealth compact companionway compartment compass compassion compatible complicity compliment
  composite comptroller compunction concert conclusion concord concourse concretion concubinage
  condiment condom conduct coney confectioner confederate conga conger congeries congressman
  congresswoman conjugate conjunctiva conker conscience conscript consent conservancy conservative
  conservator conservatory conserve consistory console consort contemporary content contest
  contestant context continent contingent contour contraband contract contradiction contrarian
  contrary conundrum convector convent convention converse cony coonskin cooper cootie copeck copier
  copper copperplate copula copy coral cordial corkage corner corollary coronal corporal cosmetic
  cosmetology cosmonaut cosy cotillion cottage cottar cotter cotton cottonmouth couchette
  countenance counterblast counterespionage counterfoil countermove counterpane counterpart
  counterpoint country county courgette courser couturier coven covenant covey cowboy cowcatcher
  cowgirl cowherd cowlick cowman cowpoke cowslip coxcomb cracker crackerjack crackpot crankcase
  cranny crappie crater crawdad crazy creamery credential crewelwork crier critic crockery crofter
  crony cropper crowfoot crusade crustacean cryptogram cubism cubist cudgel cullender cultivar
  cumquat cupboard cupidity cupola curacy curare curate curator curfew curie currant currency
  current curry cursive cursor custodian customer cutlet cutoff cyanide cyberpunk cybersex
  cyberspace cypress cystitis cytology cytosine dagger daisy dalmatian damage damask damson danger
  dative deacon deadbeat deadhead deadline dean dearth deathtrap debate debenture debit debris debut
  decade decagon decal decay decease decedent decibel decimal deckhand decline decongestant
  decoupage decoy decree decrement decrepitude deerstalker default defeat defile deflection
  degeneracy degenerate deism delay delegate deletion delicacy delight deluge demagogy demeanor
  demijohn demise demitasse democracy democrat demography demon dendrite denial denier denim
  denominator dental dentin department deposit depot depression depressive deputy derelict
  dereliction dermatitis dermatology descant descent desiccant design desire despite despot detail
  detective detention detour detriment device devise devotional dewlap dexterity diabetic diacritic
  diagnostics diagonal diagram dialectic dialog diaper diary diastole diathermy diatom diatribe
  dichotomy dickens dickhead dicky dictionary dielectric dietetics diffusion digit dignitary dignity
  dilemma dimer diminution diminutive dimity dinar dingbat dingo dinky dinnertime dinnerware diode
  diploid diplomat diplopia dipsomaniac direction directory disarray disaster discernment discharge
  disciplinarian discography discord discount discourse discredit disease disgrace disgust
  disinterest disjuncture dismay dismount disparity dispassion dispatch display disposal disproof
  disquiet disquietude disregard dissent dissimulator distaste distress distribution district
  disturber disuse ditty diuretic divan divide divine dobbin dockyard doctrine doer doeskin dogie
  doldrums dollar dollop dolly dolmen dolor domestic donkey donor doodlebug doorkeeper dopamine
  dormer doughnut dovecote dovetail downshift downturn dozen draper draughtsman drawback dreadnaught
  dreadnought dressage drollery dromedary drover dubbin duckweed ducky duffer dumbbell dumbwaiter
  dumpling dungeon duodecimal duplicate duplicity dustcart dynasty dyspeptic earful earnest earshot
  earth earwig eatable echinoderm ecliptic ecology edition effeminacy efflorescence efflux egghead
  egoism egomaniac electric elision embrace embryology emetic empress encore encounter encumbrance
  encyclical endemic endive endoscope endoscopy energy engram enjambment enmity enquiry ensign
  entire entity entomology entourage entrails entreaty entropy entry enuresis epicenter epicentre
  epicure epidemic epidemiology epiglottis epigram epigraph epigraphy epilog episcopacy episcopate
  epitome equilateral equilibrium equinox equivalent erosion escalator espousal essential esthetic
  ethnography ethnology eulogy euphony eutectic euthenics evasion evildoer ewer exchequer excise
  excursion exhaustion exosphere exotic expansion expat expedition export expose expositor expounder
  express expressway extent external extraterrestrial eyeful eyepiece eyesore fabric faction
  factorial factory fairway fairy fallacy fallout falsie familiar fanatic fancy fancywork fanfare
  fanlight fanny farewell farrier farrow farthing fastball fathead feedlot felony fentanyl fester
  festival fetish fibroid filly final finale finance financier finery fingerling finial firebox
  firedamp fireside firewall firewater firework firmament firth fitment flamethrower flapjack
  flapper flashlight flatmate fleabag fleapit floater floorwalker florescence flower flunky fluoride
  fluorocarbon fluoroscope fluster flyway fogy fondant footfall footplate forage forager forbear
  forebear forecastle foreground forehead foreleg forensics forepart foreperson foreplay forequarter
  forerunner foreshore forester foretaste forethought foreword format former fortitude fortnight
  fortune fortunetelling forty foundling foundry fourscore fourteen foxglove framework fratricide
  freebooter freeman freestone freeware freeway fretwork friar frier frogman frontier frostbite
  fugitive fundamental funeral funicular furlong furlough furor furrow fury fusee fusilier fusillade
  fustian gadget gaffer gaiter gallant gallantry galleon gallery galley gallop gallows ganglion
  gangplank gangway garage garbage garden garland garlic garnet garret garrote garrulity
  gastroenteritis gastronome gastronomy gastropod gatekeeper gator gauntlet gazette gelignite
  general generic genesis genie genitive genocide gentian gentile gentry geography geology geometer
  geometry germicide gerontology gibber gibbet giblet gigahertz gillie gingivitis girder glacier
  globetrotter glowworm glycogen gobbet goblet godchild goddaughter godfather godmother godparent
  godsend godson goer goldbrick goldenrod goody goth grammar gramophone grampus granary grandad
  granddaughter grandson granite granola graphic graphite graphology gratitude graveyard gravy
  graybeard greaser greenback greenhorn greenhouse greenmail greenwood gridlock grievance grimace
  grotesque groundhog groundnut grouper gruelling guarani guarantee guarantor guaranty guardhouse
  guilder gully gumdrop gunmetal gunny gutter guttersnipe guttural guzzler gymnosperm gymslip gypsum
  hacker haematology haemophilia hairsplitter halal halftone halite halogen halter hamburg hamlet
  hammer hammock hamster hamstring handkerchief handout handspring hangar hangnail hanky
  happenstance hardball hardliner hardware harmony harpy hatchback hatemonger haven hawser hayseed
  headlamp headset health heartache heartbreak hearth heartland heartstrings heartthrob heathen
  heaven heavy hedgehog hegemony heirloom heliotrope hellcat helpmeet hematology hemlock hemophilia
  heraldry herbicide heredity heretic heritage hessian heterogeneity hexagon hexameter hickory
  hieroglyph highball highboy highjack hilarity hindquarter hindsight hinterland hippocampus
  hippodrome hippy hipster hireling histogram histology hobbit hobby hogan hogback hogwash
  holidaymaker holism hollyhock hologram holy homage homeboy homemaker homemaking homeopath
  homeopathy homeostasis homicide homoeopathy homogeneity homograph homology homonym homophobia
  homophone homy honey honeydew honeymoon honeypot honeysuckle honky honor hooker hooky hornbeam
  hornblende hornpipe horology horoscope horsebox horsetail hosanna hosier hospital hospitality
  hostage hostile hotbox hotfoot hothead hothouse hotshot hourglass houseboat houseman housemother
  housewarming howdah hoyden hubbub hubby huckster humbug humdinger humdrum hummock humor husbandman
  husbandry husky hydrogen hydrology hydrolysis hydrometer hydrometry hydrosphere hydrotherapy
  hygrometer hyperbola hyperbole hypermarket hypermedia hypertension hypertensive hypertrophy
  hypnosis hypnotherapy hypnotic hypocrite hypotenuse hypothalamus hypothesis iciness iconoclast
  ideogram ideology ileitis illusion immersion impala impasse impasto impedance imperial import
  importunity impost imposter impostor imposture impress impression imprint impulse impunity
  inaugural inboard inbreeding incentive incertitude incisor incline income incoming increase
  incredulity incumbent incursion indelicacy indent indeterminacy indie indigent indiscretion
  industry infamy infantry infantryman infinitive infinity infirmary infix influence influx
  infomercial informatics ingenuity ingot ingrate injunction injury inkling inlay inlet inmate
  innards innocent inquest inquietude inquiry inroad inrush insect insider insight installment
  instalment instance instar instep institution instrument insufficiency insurgent integer integral
  integrity integument intent intercourse interest interface interleukin intermezzo intern internal
  interplay intersex interview intestacy intimacy intimate intoxicant intranet intricacy invariant
  inventory inversion invoice involution ionosphere ironware irony irreligion isobar isotherm
  isotope jabber jackal jackrabbit jackstraw jamboree japan jawbreaker jetty jiffy jigger jitterbug
  jobber journalese journeyman jukebox junker junky jurist keepsake keynote killdeer killjoy
  kilolitre kilter kinase kinetics kingmaker kipper kith kitty kleptomaniac knacker knackwurst
  knapsack knavery knockabout knockoff knockwurst knowledge labial lackey lacteal ladder lady
  ladylove lament lampoon lamprey landlady landlord landscape landslip laparoscopy laparotomy
  lapidary lapwing larder larkspur lassitude lateral lath lather latitude latter laughingstock
  laundryman lavalier lavender laxative layer layette lean leather leatherneck leaven lechery ledger
  leer leeway legacy legal legalese legate legend leghorn legion legitimacy letter letterpress
  leucotomy levity levy libation liberal lieutenant lifeguard ligature lignite lilliputian limber
  limerick limey linen linkman liquorice litchi literacy literal literate lithograph lithography
  lithosphere litter littoral liturgy liverwort loadstone lobby lobster local lockstep lodestone
  logic longitude longshoreman loonie lotion loudmouth lovebird lowbrow lowlife lumpectomy lunacy
  luster lyric madcap madman madrigal maggot magic magistracy magnet magpie maidenhead maillot
  mainframe mainstay mainstream maintenance malachite maladjustment malady malamute malaria
  malcontent malefactor malice mallard mallet mallow malocclusion malpractice mammal mammogram
  mammography mammoth mammy manatee mandate mandrake mandrill manger manic manicure manner manoeuvre
  manometer manor mansard manslaughter manure marathon margin mariachi mariner marionette
  marlinespike marlinspike marmot marquetry marrow marshal marshmallow marsupial marten martensite
  martin martingale marzipan massage masseuse mastectomy master mastermind masthead mastic mastitis
  mastoid matchlock matchmaking mater material maternity math matriarch matriarchy matricide matter
  mattress maximum mayday mayhem meanwhile medallion median medicaid medical megacycle megahertz
  megalith megalomania megaphone meiosis memorability memorial memory menace menage mendacity
  mendicant menopause menses mentor meridian meritocracy mesomorph mesosphere message metabolite
  metacarpal metal metaphysics metastasis metatarsal metathesis meteor meter methyl microphone
  microscope microscopy midden middle middlebrow midget midrib midriff midsection midshipman midwife
  midwifery mildew milkmaid milksop miller millet milliner million millstone minaret mince minder
  mineral minestrone miniature minibar minimum minion minister ministry minnow minor minster
  minuteman mirage misery misfit mishap missal missis missus mister miter mitosis mitten moan
  moderator molasses moldboard moleskin molester molly monastic moneygrubber mongoose monochrome
  monogamy monogram monograph monolingual monolith monomer monorail monotony monstrance montage
  moonstone moppet morphology mortician mossback moth mother motion motley motorman motormouth
  motorway mudslinger muggins mullion multiplexer mummer mummery musette mushroom music muskrat
  mustache muster mutant mycology myopia myxomatosis nanny nanotube napkin narcosis narcotic
  nativity navy naysayer necrology necromancy necrophilia needlewoman neocon neonate neoplasm
  nephropathy neurology neurosis neurotic news newsagent newsdealer newspeak newsreel newswoman
  newton nicker nightmare nightshade nightshirt nightstick nimbus nimrod nineteen niter nitrite
  nitrogen nobility nobody noggin nooky nosegay notary notion nowhere nudism nudist numeracy
  numerator nuptials nurseryman nutcase nutmeg nutter nymphomania obduracy obeisance obstinacy
  octogenarian octopus ocular oculomotor odds offal offence offer office offside okay oldie
  oligarchy oncology onionskin ontogeny ontology operand ophthalmology optician option optometry
  oration oratory orchid organic original ornithology orthography oscillator osmosis osteopath
  outage outlet output ovenware oxalate oxidase oxygen oxymoron pacemaker paddock paddy pagan
  pageant palace palate palaver paleface paleography paleontology palette pallet panache panegyric
  panic pannier panther pantry panty pantyhose papacy papist parable parabola parade paragon
  paragraph parameter paramour paranoid parapet paraphrase paraquat parasite parasol parchment
  pardon paregoric parent paresis parish parity parkway parlance parlay parley parody parquetry
  parrot parry parsec parser parsimony parsnip parson partridge party pascal passbook passion
  passive pastern pastor pastrami pasture pasty patent path pathogen pathology pathos patriarch
  patriarchy patrician patricide patriot patter pattern patty pawnbroker pawpaw payable payoff
  payola peacock peahen pecker pedagogy pedantry pederasty pedometer pedophilia peer peeress peewee
  peewit pelican pellet pelmet penance penchant pendent penman pennant penny penology pentagon
  pentameter penthouse penury peony pepper pepsin peptic peptide perambulator percussion pericardium
  perigee perimeter peripatetic periscope perisher peristyle periwinkle permafrost peseta petal
  petite petrochemical petrology petty pharmacology pharmacy phenobarbital phenomenology phenotype
  phial philippic philology philosophy phonics phonograph phony phosphorus phrenology phylogeny
  physic physician physiognomy physiography physiology piaster pictorial pier pigeon pigeonhole
  pigment pigtail pillage pillar pillion pillory pilothouse pineapple pinion pinky pinny pinpoint
  pioneer pippin piracy pitchblende pith pithead pittance pity pixie pixy placeholder placer
  plainsong plaintiff planter platelet platform platitude platter platy platypus playboy playgoer
  pleasantry plumber pneumococcus poetry poison poky polecat polemic police policy polish polity
  pollack pollen pollock polyethylene polygamy polygraph polymath polynomial polyphony pomade
  pomegranate pongee pony popover popper poppet poppy poppycock porker portage portal portcullis
  portent porterhouse portfolio portion positive positron posterity postilion postillion
  postmistress postscript posy potable potash potentate potherb potholer potion potluck pottage
  potter pottery powerhouse preamble precocity precognition preconception precursor predator
  predicate preemption prefab preface prefix prehistory prelacy prelate premier premiss premonition
  prepuce presage presbytery prescript present presentiment presentment pressman preteen pretend
  pretext priest primacy primary primitive primrose prince princess prior prioress prisoner privacy
  privateer probate probity procession procurator prodigal prodigy produce product profession
  profile profit profligacy profligate profundity progeny prognosis program prolapse prolog
  promiscuity propane propensity proportion prosody prostate protectorate protest protocol proton
  prototype protozoan protractor provenance provender proverb providence prowess prudery pseudonym
  psychobabble psychology psychopath psychopathy psychophysiology psychosis pterodactyl public
  pucker puffball pullet pulley pulpit pulpwood pumpernickel pumpkin pundit punnet puppet purebred
  purgatory purism purist puritan purser puttee pyrite quadrant quadratic quadrature quadrilateral
  quarter quarterfinal quartermaster quatrain question quittance radar radial radical radiogram
  radiology radioscopy radish ragamuffin ragout ragtag ragwort raillery ramie rampart ranger
  rapacity rapier rappel rapport rapscallion raptor rarebit ration rational rationale rattan rattrap
  ravage raven razor reactance reactor ready reason rebate rebel rebuff rebus recap recessive
  recitative recognisance recognizance recoil record recourse recursion red redact redcap redneck
  redoubt redress reductase reefer reentry reeve reflex reform refractory refrain refund refuse
  regent regicide register registrar registry regression regular relay release remark rematch remit
  remonstrance remorse remote remove render repair repartee repast repatriate repeal repeat
  repertory reply report repose repository reprisal reprobate reproof reptile republic requester
  resale reserve residence resin resistance resolve resort respite responsibility retail retention
  retort retreat retribution revenue revery review revise revolt reward rhinoplasty rhinovirus
  rickrack rigor ringgit ringlet ringworm ripper rival river roadrunner roadster roguery roman
  rookie rooster rooter rosary rosemary rotary rotgut rotogravure rotor rotter roughage roughneck
  roundhouse rowan rubber rubric ruby rucksack rudder ruffian rugger rummage rumormonger
  rumourmonger rumpus rundown runway rustic sabotage sachem sacrament sacrum saddler sadism sadist
  sagacity salary saleroom salesroom saltbox saltpeter salutatory salver sanctity sandal sandpiper
  sapling saprophyte saucer saurian savage savant savor sawbones scabbard scabies scamper scandal
  scandalmonger scapegoat scapegrace scaremonger scarlet scatology scatter scatterbrain sclerosis
  scorcher scrapbook scrapie scratchpad screed screenplay screwball scrimmage scripture scullery
  scullion scupper scuttlebutt seafront seamstress season seawall secret secretary section sector
  sedan seed seersucker seesaw seismograph seismography seismology semibreve semicolon seminary
  semiquaver semitone semivowel senate sentence sentry septicaemia septicemia serenity sergeant
  serology servitude sesquicentennial session settee seventeen sextant sexton shakedown shakeout
  shaker shammy shampoo shamrock shareware sharkskin shimmer shimmy shogunate shopaholic shortage
  shortbread shortcoming shortfall showdown shower showroom shuffleboard shuteye shutout shutterbug
  shyster sibyl sidebar sidekick sidewinder signor silly silvan simian simmer simony sinecure
  singlet singular sinology siren sisal sitar sixteen skeptic skewer skinflint skullduggery skycap
  skylight skyscraper slapstick slattern slipstream slobber slurry smallholder smallholding smithy
  smoothy snicker sniveler snooker snowdrop snowsuit sociopath sockeye solace soldier solicitude
  solidarity solitary solitude sonar sonnet sonny sonogram sonority soothsayer soothsaying sorehead
  sortie soubriquet sourpuss south southpaw spaceman spammer span spanner sparrow speakeasy special
  specie specimen spectroscope speedboat speedwell speleology spermicide spheroid spillover spiral
  spitfire splashdown spreadsheet spritzer spyware squabbler stagger stakeout stalemate stallion
  stanchion starboard stardust starling statecraft stateroom static stationer stationery statistic
  stature steady steamfitter steelyard steeplechase stenography stenosis stepmother stereoscope
  stereotype stethoscope stetson stockade stopgap story stratosphere striker stripling strumpet
  studbook study styptic subconscious subdominant subordinate subscript subscription subsidiary
  subsidy substance subway sucrose suffragan suitor summer summerhouse sunbelt sundries superego
  superfluity superlative superman supermom supernova superposition superscript suppertime suppliant
  suppository surgery surveillance swagger swashbuckler swashbuckling sweatshop sweetbread sweetie
  switchboard sylvan syndicate synergy synonymy synthetic tabby tablet tabor tabulator tactic
  tadpole tagger tailboard tailor tailpiece talebearer talisman tally tamale tanager taper tapeworm
  target tarsal tartan tartar taskmaster taskmistress tatter tautology taxidermy taxonomy tearaway
  tearjerker techie technical technocracy technocrat technophobe ted teddy teepee telecast telegram
  telekinesis telemeter telemetry teleology telepathy teller temper tempera temperament temperance
  temperature tempest temporal temptress tenacity tenant tenderfoot tendon terahertz termagant
  terminator terminology termite ternary terrier testament testate tether tetrameter texture
  theodolite theology theorem theosophy theremin thermal thermostat thingummy thoroughbred
  thoroughfare threescore threshold thrombolytic throughway throwback thunderhead tickler tidewater
  tideway tidy tights tightwad timeserver tinker tippet titan titian titter toadstool toady toddy
  toehold toffy token tombola tomboy tomography tonnage topee topiary topic topicality topography
  topology topside torchbearer tornado torrent touchline touchstone tower towhead toxicology tracery
  traction trapezoid travesty treasurer treasury treaty trefoil trencherman triage trial tribunal
  trichina trident trier trigger trilateral trillion trilobite trilogy trimaran trimester triplet
  tripod triumvirate trivet trooper tropic troposphere trouper truant trumpery tuber tuberose tucker
  tunic tunny turnbuckle turncoat turner turnkey turnstile tutor twelvemonth twitter typescript
  typhoid ultimatum umbilical union unity upheaval upper uppercut upright upshot upstart uptick
  upturn urinal urology uveitis vainglory valediction valency valise vampire vandal vanity vapor
  varlet varmint varsity vassal vassalage vegan vegetarian velar venture verbal version vestal
  vestry vicar victory vigilante villainy vinegar vinyl virology visage vision visor visual vitamin
  vivacity votary wager waggery waggon waggoner walkaway walker wallaby wally wanderlust wanton
  warden wardrobe warehouse warhead warhorse warlock warlord warmth warrant warren washboard
  washroom wattage wayfarer wayfaring wealth webcam webmaster wedlock welter wetback whacker
  wheelhouse wherefore wherewithal whinny whippersnapper whippet whippoorwill whisker whisky
  whitebait whitehead wholesale whoopee whopper wicker widower wigeon wildcat wildcatter wildfire
  windbag windbreaker windcheater windjammer windpipe windshield wingspan winnow wintergreen witness
  wizardry wolfram woodbine woodchuck woodcock woodlouse woofer wooly wordsmith workhouse wormwood
  wrongdoer xerography xylophone yeomanry yesteryear yuppie zealotry zed zillion zinger zoophyte)
  (N $AMEND (WHOLE PLUS)))
((billion forty fourteen million nineteen seventeen sixteen trillion) (NUM $AMEND (WHOLE PLUS)))
((about across along around astride before besides between despite throughout within) (PREP $AMEND (WHOLE PLUS)))
(nobody (PRON $AMEND (WHOLE PLUS)))
(before (SCONJ $AMEND (WHOLE PLUS)))
((abandon abase abash abate abet ablate abound abridge absent abut accession acerbate achieve
  adumbrate agitate alien aliment alliterate ally amass amaze ambition amount amplify amuse anagram
  animadvert antedate antic aquatint archive arrive ascend ascribe asphalt aspirate aspire assail
  assess assist atone atrophy audition authenticate autograph automate avoid avouch avow award baby
  backbite backslide backstop badger badmouth balance bandage bandy barber bargain barnstorm barrack
  barrage beacon beatify beaver bed bedevil bedim begin begrudge beguile behave behold behove
  belabor belay beleaguer belie belittle belly belong bemoan bemuse berate bereave beseem besiege
  besmear besot bespeak bestir bestow betide betoken betray bewail beware bewilder bewitch
  biodegrade bisect blackball blackguard blackleg blackmail bottom bower brainstorm brainwash braise
  brandy bray breakfast brigade buckram budget buffer bugger bulldoze bully bunker burden burgeon
  burlesque burrow bury busy butcher button buttress cabal cabbage caddy calibrate canal canter
  canton canvas caper careen career caress caricature carmine carpenter carpet cashier castrate
  causeway celebrate censor censure center certify chance character charter chasten cheapen chequer
  chicane chivy chloroform christen circumscribe circumstance circumvent clamor clarify clinker
  cloture cocoon cogitate cohabit cohere coincide collaborate collapse collar collate collide
  collocate commandeer compact compass compliment compose composite concatenate concert concord
  concur concuss condole condone conduce conduct confederate configure confine confiscate conform
  confound confuse conga congeal congest conjugate connive connote conscript consent conserve
  consider consign console consolidate consort conspire constipate constrain consummate contemplate
  contend content contest contort contour contract contribute converge converse cooper cooperate
  copper copulate copy corner cosset cotton countenance counterpoint covenant covet cower cozen
  crater credential cremate crusade cudgel culminate cultivate curate curry curtail dally damage
  damask dampen deaden deadhead deadpan debark debate debit debrief debug debunk debut decant
  decapitate decay decease decide decimate decipher declaim decline decommission decompose
  deconstruct decoupage decoy decree decrement decry dedicate deduce deduct deepen deface defalcate
  defame default defeat defile define defog defoliate deforest deform defraud defray degenerate
  degrade dehydrate delay delegate deliberate delight delimit delineate deliver deluge demarcate
  demean demise demob demote denature denote denounce denude deny depart deplane deploy depopulate
  deport depose deposit depress derange deride derive descant descend describe descry desecrate
  deserve design designate desire desist detach detail determine detest detonate detour detract
  devastate devise devote diagram diaper dicker dilate dilute disable disabuse disaffect disafforest
  disappoint disarray disassociate disband discern discharge discomfit discommode discompose
  disconcert discord discount discountenance discourse discover discredit discriminate discuss
  disencumber disfigure disgorge disgrace disgruntle disgust disinter dislocate dismantle dismay
  dismember dismiss dismount disown disparage dispatch dispel display dispose dispossess disquiet
  disregard disrobe dissect dissent dissever dissimulate dissipate distend distract distress
  district disunite disuse diverge divide divine dollop domesticate dominate domineer donate
  dovetail download downshift dumbfound duplicate earth eavesdrop efface effuse electioneer
  electrify emanate embark embed embolden embrace embroil emend enamor enchant encompass encore
  encounter encrypt endear endue endure enfeeble enfold enforce engage engender engross engulf
  enjoin enjoy enlighten enlist ennoble enquire ensconce ensue ensure enthral entreat envenom
  envisage envision eradicate exact exalt exasperate excavate excise excite exclaim excrete
  exculpate execrate exert exhale exhilarate exhume exonerate expel explicate export expose
  expostulate expound express expropriate expurgate extort extradite extrapolate extricate fabricate
  facilitate famish fancy farrow fasten fecundate fester fibrillate finance financier fixate flower
  fluster forage forbear forbid foreclose foreground foreordain foresee foretaste forget forgive
  format fornicate forswear freeload furlough furrow fusillade gainsay gallivant gallop garage
  garden garland garrote gazette general generate gentrify gibber gibbet goldbrick gratify gravitate
  grimace guarantee guaranty gutter halter hammer hamstring hanker headquarter hearken hedgehop
  heighten highjack hightail hobnob honey honeymoon honor hoodwink hotfoot huckster humbug humor
  hunker hypertrophy hyperventilate illustrate imbed immolate impair impale impart impeach impel
  impend implode implore imply import impose impress imprint improve impulse incapacitate
  incarcerate incinerate incise incite incline incommode incorporate increase incubate inculpate
  incur indent indicate indite induce induct indue indwell infest infix inflame influence infringe
  infuriate infuse inhabit inhale inhere inlay innovate inquire inscribe insist inspire instal
  instance instrument insure integrate intend intercede interest interface interlard interlope
  intern interpolate interpose intersect interview intimate intoxicate intrench inundate invent
  inventory invest investigate invigilate invigorate invoice irradiate irrigate irritate isolate
  jabber jackrabbit japan jaywalk jigger jitterbug justify keynote kidnap kipper knacker lacerate
  ladder lallygag lambast lament lampoon landscape lateral lather lavish layer lean leather leaven
  leer legislate lengthen letter levitate levy ligature liken limber linger liquidate listen
  lithograph litter liven lobby lollygag lyric macerate machinate madden madrigal mainline
  mainstream malinger manage mandate manicure manoeuvre manure marinate marry marshal massage master
  mastermind masticate matter mature maunder megaphone menace mentor message metal meter middle
  midwife mildew militate mince minister minor misfit miter moan modify modulate molder mollify
  monogram mother motion motley moulder muckrake mushroom muster mutate neaten nicker notate notify
  nullify offend offer okay operate option ossify output oversee pacify paddock palaver palliate
  palpate palpitate panic parade paragraph paraphrase parboil pardon parent parlay parley parody
  parrot parry party pasture patent patter pattern peer pellet pepper peregrinate pervade petrify
  philander phony pigeonhole pigment pillage pillory pinion pinpoint pioneer pith pity placate
  platform poison police polish pollute polygraph pomade ponder pony portage portend portion portray
  possess postdate postpone potter preamble precede predate predestine predicate prefab prefabricate
  preface prefigure prefix premier premiss preordain prepare presage present preside pretend
  prettify prevaricate prevent probate procession proclaim procure produce profess profile profit
  program prolapse proliferate promote propagate propel propitiate proportion propose propound
  prorate prorogue proscribe prosecute protest protract pucker punish pussyfoot quarter question
  quicken ramify rappel rarefy ratify ration ravage raven ravish razor ready reason reassert rebate
  rebel rebuff rebut recant recap recite recline recoil recollect recombine reconstitute record
  recoup recreate recur redact redeem redress reduce reenforce reeve refashion reforge reform
  refrain refund refuse regain regale regenerate register regurgitate rehabilitate rehearse
  reincarnate reinforce reinvent rejig relay release relegate relent relocate remain remark remember
  remit remove render repair repatriate repeal repeat repel repent repine reply report repose
  repossess reprehend represent repress reprobate reproof reprove require resent reserve reside
  resign resist resolve resonate resort respire respite restore restrain retail retell retire retort
  retract retreat retrench retrieve retrograde reveal review revise revive revolt reward rival
  rotate roughneck rubber rubric rummage rumpus sabotage saturate savage savor scamper scapegoat
  scarper scatter scrimmage scupper season section seed seesaw sentence shampoo shimmer shimmy
  shower simmer skewer skitter skyjack slither slobber snicker snooker solace soldier sonnet span
  spay spellbind spiral stagger stalemate starboard steady steamroll stereotype stipulate stockade
  stonewall straiten streamline study subdue subjoin sublime submerge submit subordinate subscribe
  subside subtend subtract summer supercharge superintend superscribe supplant supplicate suppose
  suppress suppurate swagger syndicate tailor tally taper target tatter teetotal telecast teleport
  temper tenant testify tether texture thermostat tidy tinker titillate titivate titter tittivate
  toady tolerate tower transact transect transmit travesty trial trigger trisect truant tucker tutor
  twitter unify unman upbraid upholster upload upstart upturn vacate vacillate vanish vary venture
  verify version vilify violate vision vouchsafe wager wander wanton warehouse warrant waylay welter
  whinny whisker wholesale wigwag wildcat winnow wither witness yammer)
  (V $AMEND (WHOLE PLUS)))
