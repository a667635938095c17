; Words that only look derived, by WordNet's definitions, among those that are common in SCOWL,
; copyright 2000-2011 Kevin Atkinson and others; see NOTICE.md. Do not edit: tools/whole_words.py
; writes this file.

((abdominal aberrant ablaze abloom about aboveboard abreast abroad absent abstemious absurd
  accessory acetic achy acid acrobatic active actual acute adamant additional additive adenoid
  adipose adventitious aerobic aerodynamic aeronautic aflutter aforethought ageless aggressive
  agoraphobic ahead aimless ajar alabaster aleatory alien allover alluvial alveolar amatory
  ambidextrous ambivalent amiss amorous amorphous amuck anaesthetic analog analytic anemic animal
  annular anonymous antarctic anthropoid antic apart aphasic aphoristic apical apolitical apostate
  apostolic appropriate aquatic arboreal arctic arid artful articular artificial ascetic aseptic
  asteroid astir astral asunder atherosclerotic atrial attributive audiovisual auditory auspicious
  authoritarian autonomic averse aware awash away aweigh awry backbreaking backstair baggy ballistic
  bally banal bandy banner bantam barbaric barbarous bareback barefoot barelegged barmy barren
  bathetic beauteous beefy beforehand beige belletristic bellicose benedictory beneficent beneficial
  bestial biannual bicameral bicentenary bicentennial bicuspid biennial bigoted bilateral bilingual
  billion binary binomial biomedical bionic bipartisan bitter bivalve blatant bloodcurdling
  bodacious bonkers bony boozy bottom bouncy bounden bowlegged breakneck breezy briny bronchitic
  buckram bulgy bully burlesque burly busy butterfingered caesarean cagy cambial canary cancellous
  candid canny cantankerous capable capillary capital cardinal cardiopulmonary cardiovascular
  carmine carpal casual catalytic catastrophic catatonic catchpenny cathartic cavalier cecal
  centenarian center centigrade centrifugal centripetal cereal cerebellar cerebral cerebrovascular
  cerise chance chancy chartreuse chary cheesy chichi chintzy chipper choral chromatic chubby
  churchgoing circuitous citric civic clammy clandestine classic claustrophobic clerical coarse
  cockeyed cocksure cocky coeducational coeval coextensive cogent cognitive coital colicky
  collateral collective colloquial colonnaded colossal colour comatose combative comic commodious
  compatible competent competitive complacent compositional confident confiscate congenial
  congenital conjugal conjugate consistent consummate contemporary content conterminous continent
  contingent continual contraband contrapuntal contrary contrite conversant convex copacetic copious
  coral cordial corporal cosmetic cosmic cosy coterminous counterproductive countrified covalent
  covetous cranial crazy cruddy cryptic cubist cumbrous cupric curious current curricular cursive
  cursory curvy cybernetic damask deadpan debonaire decadent decent deciduous decimal declamatory
  defensible defensive defoliate degenerate deleterious deliberate delicious demented demotic dental
  derelict derisory descriptive desolate devoid devotional diabetic diabolic diacritic diagnostic
  diagonal dialectic diametric dicey dicky dilatory dilute diminutive dingy dinky diploid dirigible
  discrepant discrete dismal dissolute distal distinct distinctive distrait diurnal diverse divine
  divisive dodgy domestic dopy dormant dorsal dotty dovish downscale downtrodden dozen dozy drowsy
  dubious ducal duodecimal duodenal duplicate dyspeptic early earnest earsplitting earthy easy
  eatable edgy effusive electric electromotive elfish elliptic emphatic empiric encyclical endemic
  endometrial endothelial enteral enthusiastic entire episcopal epistolary epithelial equilateral
  equivalent ergonomic erratic eruptive essential esthetic eugenic evenhanded eventual every
  everyday exact exclamatory excrescent excursive exegetic exhaustive exorbitant exotic expansive
  expensive express extempore extensive external extortionate extracellular extrajudicial
  extramarital extramural extraterrestrial extroverted exuberant facetious factitious factorial
  fallible familiar fanatic fancy fantastic farfetched farinaceous fastidious fatal favourite
  featherbrained feisty ferric ferromagnetic festal fetal feudal fevered filial final finical finite
  fitful flagellate flagrant flaky flaxen fleecy flighty flippant floral fluky fluvial focal foetal
  foolhardy footloose forensic former formic forthright forty forward fourscore fourteen fractious
  freaky freewill friable frisky frostbitten fugal fugitive fundamental funicular fussy gallant
  galore galvanic gammy gamy garish garrulous gastric gauzy generic genial genital genitive genteel
  gentile geodetic geostationary geosynchronous geothermal geothermic gestural gibbous gigantic
  globular gobsmacked goddam godforsaken godspeed gorgeous gory grabby granular graphic grassroots
  greasy greathearted grimy groggy groovy grotesque grotty gruelling grungy gullible gustatory
  gutless guttural gymnastic halal hangdog haphazard hapless happy haptic hardscrabble harebrained
  hasty hazy headstrong heady heartfelt heartrending heartsick heartwarming heathen heavy
  heavyhearted heavyset hedonistic hempen heraldic herbivorous heretical hermetic hexadecimal
  hidebound hideous highborn hindmost histrionic holy homeostatic homoerotic homophobic homy honest
  honey hostile human humdrum husky hydrodynamic hydrophilic hydroponic hydrous hypnotic
  hypocritical iconoclastic idiosyncratic idiotic ignorant illiberal illusive illusory illustrious
  immaculate immanent immediate imminent immunodeficient impassive imperial imperious impish
  inadvertent inane inapt inartistic inaugural inauthentic inboard inborn inbound inbred
  incontrovertible incorporate incumbent indebted indefensible indelible indelicate indie
  indifferent indigenous indigent indolent inductive indulgent inert inexpert infeasible infernal
  infirm infrasonic ingenious ingenuous injudicious inland inmost innate inner innocent inordinate
  insalubrious insidious insignificant insolent insurgent intact integral intense intent
  intercollegiate interlocutory intermittent internal interstellar intimate intoxicant intramural
  intrepid intricate invariant inverse invidious invincible inviolate inward ireful irksome
  irruptive jaunty jerkwater juicy juristic kindred kinetic kitschy knockabout labial lacerate
  laconic lacrimal lacteal lactic lacy lambent lapidary lateral latter latticed lavender lavish
  laxative leaden lean legal legible legion leisured lethal liberal ligneous limber lingual
  lionhearted literal literate local lofty logical logistic logy lousy lowbrow lowermost lucrative
  lumbar lumpen lyric macrobiotic macroeconomic macroscopic madcap magic magisterial malcontent
  malignant mammoth mangy manic mannered mansard manual many marsupial martial masochistic massive
  master mastoid maternal mature maximal maximum mechanistic mediaeval medial median medical meiotic
  mendicant mental meretricious meridian messianic metabolic metacarpal metal metastatic metatarsal
  metropolitan middle midget midmost military millennial million mimetic minatory mineral mingy
  miniature minimal minimum minor miry mitotic moated moderate monastic monitory monochrome monocled
  monolingual monolithic motive motley mousy muddleheaded muggy mulish mullioned multifaceted
  multifarious multipurpose multivariate mustached mustachioed mutable mutant mutual myocardial
  myopic narcotic naughty necrotic neolithic nephritic nervy nineteen nocturnal noisy nomadic
  nominative nosy notional notorious nth nuclear oafish obligatory occasional octogenarian ocular
  officious offish offside okay olden omnipotent omnivorous oncoming onerous oozy openhearted
  optimal optional organic original orthogonal osmotic overall pagan painstaking palatial pallid
  palmy paltry panegyric panicky papal papist paralytic paramount paranoid parenthetic parky
  particular paschal passive pasty patent paternal pathetic patrician patriotic payable pectic
  pelagic penal pendent pending pendulous peptic perceptive perceptual pericardial peripatetic
  peritoneal perky pestilent petite petty phallic phenomenal phony phosphoric photogenic
  photosynthetic photovoltaic picaresque picky pictorial piecemeal piezoelectric pinnate piquant
  plaintive plangent plantar platonic plebeian pliant plummy plumy poetic poky polemic polite
  politic polynomial polytheistic ponderous positive posthumous postmodern postpartum potent preachy
  preadolescent precarious precognitive precursory predatory prefab prefatory premedical
  premenstrual premier premonitory prenatal preponderant preposterous prepubescent prerequisite
  presumptuous preteen pretend preternatural prevalent pricy primal primitive primordial principled
  prior prizewinning prodigal profligate profound profuse prognostic prohibitive prohibitory
  prolific prominent promiscuous propitious prospective prosthetic prosy protean protozoic
  provocative psychoactive psychogenic psychotropic pubescent pubic public pudgy pulmonary pungent
  puny putrid pyloric quadratic quadriphonic quiescent quintuple quizzical quotidian racy radial
  radical radioactive rakish ramshackle randy rangy rational ready recent recessive recrudescent
  rectal recursive red redolent reductive reflex refractory regal regenerate regent regular
  reincarnate relevant remiss remote representational reprobate repugnant resolute resonant
  respective restive retentive retributive retrograde revelatory reverse revertible rhapsodic
  riparian risible romantic ropy rosy rotary rubber ruby ruddy rugged rumbustious rustic sacred
  sadomasochistic salutary sanitary sardonic saucy savage scabrous scaly scarlet scary scattershot
  scatty schizophrenic schmaltzy schmalzy scorbutic scrotal scruffy secret secretory sedgy semiotic
  semisweet semitransparent sensational sensual sententious septal septic several shady shakedown
  shaky shambolic shiny shipshape shirty sidereal sidesplitting silly silvan simian similar simplex
  sincere singular sinister sixteen sizable slapstick sleazy slimy slipshod slithery sloppy
  slumbrous smoky smudgy snaky snappy sniffy sodden solar solicitous solitary somatic sonic sonorous
  soppy south spacy spastic spatial spavined special specious spicy spiffy spiky spiny spiral spongy
  spooky spumy spurious squashy squishy stagy static stationary steady stilted stingy stocky stodgy
  stony stouthearted strident stringent stringy stripy stroppy stubborn stubby stuffy stumpy styptic
  subcutaneous subjective sublime sublingual submissive subscript subsidiary substandard substantial
  subtropic subversive successive sundry sunless sunny supercilious superficial superfluous
  superlative supernal suppliant surface swagger swashbuckling syllabic syllogistic sylvan symbiotic
  synaptic synchronous synoptic syntactic synthetic tabby taciturn tacky tarsal tasty tawdry
  tearaway technical tectonic teeny teetotal temperate temporal tenable tentative terminal ternary
  testate testy theoretic thermal thermodynamic threescore throwback tidy timeserving timorous
  tinpot tiny together token tolerant tonsorial torrid touchy towheaded tragic trenchant triangulate
  tricentennial tricky trilateral triplex tropic truant tubby tubular tympanic umbilical umpteen
  unary union unwed upfront upmarket upmost upper uppish uppity upright upscale upstanding upstart
  uptight upward urogenital uxorious vacant valvular varicose various vasomotor velar venal verbal
  verbose vestal vestigial vicarious viceregal vigilant vinous viral virtual viscous visual vital
  vocalic votive wacky wanton wary wavy wayfaring wayward whacky wheezy whiny wicked wildcat willowy
  wily winsome wintry winy wiry wondrous wonky wonted wooly wretched xenophobic yucky zillion)
  (ADJ $AMEND (WHOLE PLUS) ($COST -4)))
((aback abeam ably about aboveboard abreast abroad across afresh again ahead aloft along amiss amply
  amuck anon apace apart apiece around astraddle astray astride asunder athwart away awry badly
  bareback barefoot before beforehand besides between bitter deadpan decent early easy elsewhere
  ever everywhere express extempore forthright forward goddam haphazard haply heavy hereabout
  hotfoot however idly indeed inland insofar instead inward irrespective midmost never nobly nowhere
  nowise offside okay passim perchance piecemeal retail sometimes south steady straightway
  thereabout thereafter therefore throughout together upriver upward withal within wondrous)
  (ADV $AMEND (WHOLE PLUS) ($COST -4)))
(every (DET $AMEND (WHOLE PLUS) ($COST -4)))
(okay (INTJ $AMEND (WHOLE PLUS) ($COST -4)))
((abalone abandon abbess abbey abdomen abdominal aberrant abjection absorbance absurd academia
  academy acanthus accession accessory accordion accumulator accuracy acetone acid aconite acorn
  acreage acrobat acronym acrostic acrylamide acrylic active acuity acumen acute adamant additive
  adenine adenoid adequacy adman admiral adulteress adultery advocacy aerie aerogram aerogramme
  aerosol affection afterburner aftermath afters agar agate agave agenesis agent aggression agitprop
  agony agriculture airbus airhead airman aisle alabaster alacrity albumen alderman alewife alien
  aliment alinement allegory allergy ally alphabet alveolar amalgam amaranth ambidexterity ambit
  ambition ambulance amine amity amount amphetamine amphora amplitude amylase anaemia anaesthesia
  anaesthetic anagram analog analogy anapest anatomy anchorite androgen androgyny anemometer
  anesthesiology angiosperm aniline animal annals anode anon anonymity antelope anthem anthology
  anthracite anthropoid antic antigen antonym antrum apartment apathy apatite aphasic apiary apogee
  apologia apology apoptosis apostasy apostate apostrophe apothecary apotheosis appendage
  appendicitis applejack appliance aptitude aquanaut aquatic aquatint arbiter arbitrament arborvitae
  arcade archdeacon archduke archery architrave archive arctic aristocrat armature armory armoury
  aroma arsenal arsenic artery arthropod arthroscopy artificer artillery arum ascent ascetic ascot
  ashram aspartame aspen asperity asphalt aspic aspirate assembler asshole assignor assist assize
  asteroid astrology astronaut astronautics astronomy atoll atom atrophy attar attic attitude
  attributive audiovisual audition augury authoritarian authority autocracy autocrat autograph
  autonomy avarice avatar avenue award azalea baby baccalaureate baccarat backbench backbone
  backchat backgammon backhoe backroom backstop badger balance baldric baleen bamboo banana bandage
  bandana bandit banditry bandoleer bandolier bandwidth banister banner bannock bantam bantamweight
  baptistry barber bargain barley barometer baronet barrack barrage barren barrette barrier
  barrister barrow basement bastardy bastion bathos batman batsman battery battlement beachhead
  beacon beadle beaker beanfeast beauty beaver bed bedlam bedpan bedpost beefcake beeline beer
  begonia begum behalf beige belay bellhop bellicosity bellman belly beltway benefactor benevolence
  bentonite benzine bequest beret besom bestiary bibliography bicentenary bicentennial bicuspid
  biddy biennial bigamy bigwig bilingual billboard billfold billiards billion billy binary bindweed
  bingo binomial biofeedback biography biology biosphere biotech biotin birdbrain bishop bitmap
  bitter bittern bitumen bivalve blabbermouth blackball blackboard blackface blackguard blackleg
  blackmail blancmange blazer blighter bloater blockhouse bloodbath blooper blowjob blowlamp
  bluegill bluejacket bluenose bluestocking blunderbuss boatswain bobbin bobby bobcat bobwhite
  bodice bodkin bogeyman bogy bombardier bombshell boner boneshaker bookie bookkeeper bookkeeping
  boondocks bootee booth bootie booty bottom bower bowline boyfriend bracelet bracero brainchild
  bran brandy bray breadbasket breadth breadwinner breakfast breakthrough breastwork breathalyser
  breathalyzer brevity brier brigade brigadier brimstone briny bromide bronchitis brother brownie
  buckeye buckler buckram buckskin buckwheat buddy budgerigar budget buffer bugbear bugger bulkhead
  bullhorn bullion bullpen bullring bully bumpkin bungee bunion bunker bunny burden bureaucrat
  burger burgher burglary burgomaster burlap burlesque burnous burrow bursar bursary busboy
  businesswoman busker buskin buster busybody butcher butterball butterfingers button buttonwood
  buttress butty buzzword cabal cabala cabana cabbage cabby cabinetmaking cabinetry cadaver caddy
  cadence caesarean calamity cambric camera camomile campanile campus canal canary cancan cancer
  candidacy candidate candlepower cannabis cannibal canola canteen canter canton cantor canvas
  canvasback caper capillary capital caprice capstan captor carbide carbine carbohydrate carboy
  carburetor carcinogen cardigan cardinal cardiogram cardiograph cardiology careen career caress
  carhop caricature caries carmine carnivore carpal carpel carpenter carpentry carpet carpetbagger
  carpus carrot carter cartilage cartography carton cartridge casement cashier cashmere castor
  castrate casual catatonia catatonic category caterpillar cathartic catkin catsup causerie causeway
  cavalier cavalry caviar cavity cayman cayuse celebrant celebrity celibacy cellar cellulitis censer
  censor censure centavo centenarian center centerboard centreboard cereal cerement cerise certitude
  chaffinch chamberlain chance chancellery chancery chanty chaparral chaplain chaplet character
  charade chardonnay charity charlatan charter chartreuse cheapskate checkpoint chequer chicane
  chichi chickenfeed chickenshit chickweed chicory chiffonier chipper chirography chiropody chitin
  chitlings chivalry choral chorister choroid chromatin chromatography chronograph chronology
  chronometer cigarette circumflex circumlocution circumstance cirrhosis cistern city civics civies
  cladding clamor claptrap classic claustrophobia clearway cliffhanger clinker clodhopper clothier
  cloture cloudburst clover cloverleaf cobber cobra cochineal cockade cockchafer cockcrow
  cockleshell cocksucker cocktail cocoon codon codpiece coefficient coeval cofferdam cognomen
  colander colic colitis collage collagen collapse collar collard collateral colleague collective
  collie collier colliery colloid colony colostrum colour comber combustibility comedown comet comic
  comity commissary commodity commonwealth companion compartment compass compassion compatible
  compeer complexion complicity compliment composition compositor compunction concert conclusion
  concord concourse concretion concubinage condiment condom conduct confectioner confederacy conga
  conger congeries congressman conjugate conjunctiva conker conquest conscript consent conservancy
  conservator conservatory conserve consistory console consort contact contemporary contempt content
  contest context continent contingent contour contraband contract contradiction contrarian contrary
  conundrum convector convent conversion cony coonskin cooper cootie copeck copper copperplate
  copula copy coral cordial cordovan corkage corner corollary coronal corporal cosine cosmetic
  cosmetology cosy cotillion cottage cottar cotter cotton cottonmouth couchette countenance
  counterblast counterespionage counterfoil countermove counterpane counterpart counterpoint country
  county couplet courgette courser couturier coven covenant cover covey coward cowboy cowcatcher
  cowlick cowman cowslip coxcomb cracker crackerjack crackpot crankcase cranny crappie crater
  crawdad crazy creamery credential critic crockery crofter crony cropper crowfoot crucifixion
  crusade cryptogram crystallography cubism cubist cudgel cullender cultivar cumquat cupboard
  cupidity cupola curacy curare curate curator curfew curie currant currency current curry cursive
  cursor custodian customer cutlass cutlery cutlet cutoff cyanide cyberpunk cyberspace cypress
  cystitis cytoplasm cytosine dagger daisy damage damask damson danger dative deacon deadbeat
  deadhead deadline dean dearth deathtrap debate debenture debit debris debtor debut decade decadent
  decagon decal decay decease decedent decibel decimal deckhand decline decorum decoupage decoy
  decrease decree decrement decrepitude deerstalker default defeat defence defensive defile
  degeneracy degenerate deism delay delegate deletion delicacy delight deluge demagoguery demagogy
  demeanor demijohn demise demitasse democracy democrat demography demon dendrite denier denim
  denominator dental dentin department deposit depot depressive deputy derelict dereliction
  dermatitis dermatology descant descent descriptor desiccant design desire despite despot detail
  detective detention detour detriment device devise devolution devotional dewlap dexterity diabetic
  diacritic diagnosis diagnostics diagonal diagram dialectic dialog dialysis diameter diaper diary
  diastole diathermy diatom diatribe dichotomy dickens dickhead dicky dictionary dietetics diffusion
  digit dignitary dignity digraph dilemma dimer diminution diminutive dimity dinar dinette dingbat
  dingo dinky dinner diode diploid diplomacy diplomat diplopia dipsomaniac dirigible disarray
  disaster discernment disciplinarian discography discord discretion disease disgrace disgust
  disinterest dismay dismount disparity dispassion dispatch display disposal disproof dissent
  dissimulator distress distribution district disturber disuse ditty diuretic divan diversion
  divestiture divide divine dobbin dockyard doctrine doer doeskin doldrums dollar dollop dolly
  dolmen dolor domestic donkey donor doodlebug doorkeeper dopamine dormer doublespeak doughnut
  dovecote dovetail downshift downturn dozen draper drawback dreadnaught dreadnought dressage
  drollery dromedary drover dubbin duckweed ducky duffer dumbbell dumbwaiter dumpling dungeon
  duodecimal duplicate duplicity dustcart dynasty dyspeptic earful earnest earshot earth earwig
  eatable echinoderm ecliptic ecology edition effeminacy efflorescence efflux egghead egoism
  electric electroencephalograph email embrace emetic empress encore encounter encumbrance
  encyclical endemic endive endoscope endoscopy engram enjambment enmity enquiry ensign entire
  entity entourage entrails entreaty entropy entry enuresis epicenter epicentre epicure epidemiology
  epidermis epiglottis epigram epigraph epigraphy epilog episcopacy episcopate epitome equilateral
  equilibrium equinox equivalent escalator espousal essential esthetic estrogen ethnography
  ethnology ethylene eulogy euphony eutectic euthenics evasion evildoer ewer exchequer excise
  excursion exosphere exotic expansion expat expedition export expose expositor expounder express
  expulsion extension extent external extract extraterrestrial eyeful eyepiece eyesore fabric
  faction factorial factory fairway fairy fallacy fallout falsie familiar fanatic fancy fanfare
  fanlight fanny farewell farrier farrow farthing fastball fathead favourite featherweight feedlot
  felony fentanyl fester festival fetish fibroid figurine filly final finale finance financier
  finery fingerling finial finish firebox firedamp fireside firewall firewater firework firmament
  firmware firth fitment flagellate flamethrower flapjack flapper flatmate fleabag fleapit floater
  florescence flower flunky fluoride fluoroscope fluster flyway flyweight fogy fondant footfall
  footplate forage forager forbear forecastle foreground forehead foreleg forensics forepart
  foreplay forequarter forester foretaste forethought foreword format former fortitude fortnight
  fortune forty forward foundling foundry fourscore fourteen foxglove framework fratricide
  freebooter freeman freestone freeware freeway fretwork friar frogman frontier frostbite fugitive
  fundamental funeral funicular furlong furlough furor furrow fury fusee fusilier fusillade fustian
  gadget gaffer gaiter gallant gallantry galleon gallery galley gallop gallows galvanometer gambit
  ganglion gangway garage garbage garden garland garlic garnet garret garrote garrulity
  gastroenteritis gastronome gastronomy gastropod gatekeeper gator gauntlet gazette generic genesis
  genie genitive genocide gentian gentile gentility gentry geography geology geometer geometry
  germicide gerontology gibber gibbet giblet gigahertz gillie gingivitis girder glacier globetrotter
  glower glowworm gluten glycogen gobbet goblet godmother godsend godson goer goldbrick goldenrod
  goody goth grammar gramophone grampus granary grandad grandson granite granola graphic graphite
  graphology gratitude graveyard gravimeter gravy graybeard greaser greenback greenhorn greenmail
  gridlock grievance grimace grotesque groundhog grouper gruelling guarani guarantee guarantor
  guaranty guardhouse guilder gully gumdrop gunmetal gunny gutter guttersnipe guttural guzzler
  gymnosperm gymslip gypsum hacker hairsplitter halal halftone halite halogen halter hamburg hamlet
  hammer hammock hamster hamstring handkerchief handout hangar hangnail hanky happenstance hardball
  hardliner hardware harmony harpy hatchback hatemonger hatred haven hawser hayseed headset health
  heartache hearth heartland heartstrings heartthrob heathen heaven heavy heavyweight hedgehog
  hegemony heirloom heliotrope hellcat hematology hemlock hemophilia heraldry herbicide heredity
  heretic heritage herringbone hessian hexagon hexagram hexameter hickory hieroglyph highball
  highboy hilarity hindquarter hindsight hinterland hippocampus hippodrome hippy hireling histogram
  historiography hobbit hobby hogan hogback hogwash holidaymaker holism hollyhock hologram holograph
  holography holy homage homeboy homemaker homemaking homeopath homeostasis homicide homoeopathy
  homograph homology homonym homophobia homophone homy honey honeydew honeymoon honeypot honeysuckle
  honky honor hooker hooky hornbeam hornblende hornpipe horology horoscope horsebox horsetail
  hosanna hosier hospital hostage hostile hotbox hotfoot hothead hothouse hotshot hourglass houseman
  housemother housewarming howdah hoyden hubbub hubby huckster human humbug humdinger humdrum
  hummock humor husbandry husky hydrocortisone hydrogen hydrometer hydrometry hydrosphere hygrometer
  hyperbola hyperbole hypermarket hypermedia hypertrophy hypnosis hypnotherapy hypnotic hypocrite
  hypotenuse hypothalamus hypothesis iconoclast identifier ideogram ideology illusion immersion
  impala impasse impasto impedance impediment imperial import importunity imposition impost imposter
  impostor imposture impress imprint impulse impunity inaugural inboard inbreeding incentive
  incertitude incisor incline income increase incredulity incumbent incursion indelicacy indent
  indie indigent indiscretion industry infantry infantryman infernal infinitive infinity infirmary
  infix influence influx infomercial informatics ingenuity ingot ingrate injunction injury inkling
  inlay inlet inmate innards innocent inquest inquietude inquiry inroad inrush insect insider
  insight installment instalment instance instar instep institution instrument insufficiency
  insurgent integer integral integrity integument intent intercourse interest interleukin intermezzo
  intermission intern internal interplay intervention interview intestacy intimacy intimate
  intoxicant intricacy introversion invariant inventory inverse inversion investiture invoice
  involution ionosphere ironware irony irreligion isobar isotherm isotope jabber jackal jackrabbit
  jackstraw jamboree japan jargon jawbreaker jetty jiffy jigger jitterbug jobber journalese jukebox
  junker junky jurist keepsake keynote killdeer killjoy kilolitre kilter kinase kindred kinetics
  kingmaker kipper kith kitty kleptomaniac knacker knackwurst knapsack knavery knockabout knockoff
  knockwurst knowledge labial lackey lacteal ladder lady ladylove lamasery lament lampoon lamprey
  landlady landlord landscape landslip laparotomy lapidary lapwing larder larkspur lassitude lateral
  lath lather latitude latter laughingstock lavalier lavender laxative layer layette lean leather
  leatherneck leaven lechery ledger leer leeway legacy legal legalese legate legend leghorn legion
  legitimacy letter letterpress leucotomy levity levy libation liberal lieutenant lifeguard ligature
  lignite limber limerick limey lineament linen lingual linkman liquorice litchi literal literate
  lithograph lithography litter liturgy loadstone lobby lobotomy lobster local lockstep lodestone
  logic longitude longshoreman loonie lotion loudmouth lovebird lowbrow lowlife lumpectomy lunacy
  luster lyric madcap madman madrigal maggot magic magistracy magnet magpie maidenhead maillot
  mainframe mainstay mainstream maintenance malachite maladjustment malady malamute malaria malarkey
  malcontent malefactor malice mallard mallet mallow malocclusion malpractice mammal mammogram
  mammography mammoth mammy manatee mandate mandrake mandrill manger mangrove manic manicure manner
  manoeuvre manometer manor mansard manslaughter manual manure marabout marathon margin mariachi
  mariner marionette marlinspike marmot marquess marquetry marrow marshal marshmallow marsupial
  marten martensite martin martingale marzipan massage masseuse mastectomy master mastermind
  masthead mastic mastitis mastoid matchlock matchmaking mater maternity math mathematics matriarch
  matriarchy matricide matriculate matter mattress maximum mayday mayhem medallion median medicaid
  medical medicare megacycle megahertz megalith megalomania megalomaniac megaphone meiosis
  memorability memorial memory menace menage mendacity mendicant meningitis menopause menses mentor
  meridian meritocracy mesomorph mesosphere message metabolite metacarpal metal metamorphosis
  metaphysics metastasis metatarsal metathesis meteor meter methyl metropolitan mickey microbe
  microphone microscope microscopy midden middle middleweight midget midrib midriff midshipman
  midwife midwifery milady mildew military milkmaid milksop miller millet millilitre milliner
  million millstone minaret mince minder mineral minestrone miniature minibar minimum minion
  minister ministry minnow minor minster minuteman mirage misery misfit mishap missal missis missus
  mister miter mitosis mitten moan moderate moderator modesty molasses moldboard moleskin molester
  molly monastic mongoose monochrome monogamy monogram monograph monolingual monolith monomer
  monstrance montage moppet mortician mossback moth mother motion motive motley motorman motormouth
  mudslinger muggins mullion multiplexer mummer mummery musette mushroom music muskrat mustache
  muster mutagen mutant mutter mycology myocardium myopia myxomatosis naivety nanny nanotube
  narcosis narcotic nativity navy naysayer neckerchief necrology necromancy necrophilia necrosis
  needlewoman neocon neonate neoplasm neurology neurosis news newsagent newspeak newsreel newton
  nicker nightmare nightshade nightstick nimbus nimrod nineteen niter nitrite nitroglycerin
  nitroglycerine nobody noggin nominative nooky nosegay notary notion nowhere nucleotide nudism
  nudist numeracy numerator nuptials nurseryman nutcase nutmeg nutter nymphomania obduracy obeisance
  obstinacy octogenarian octopus ocular oculomotor odds oenology oestrogen offal offence offer
  office offside okay oldie oligarchy oncology oncoming onionskin ontogeny ontology operand
  ophthalmology optician option optometry oration oratory orchid organdie organic original orthodoxy
  oscillator osmosis osteopath outage outlet output ovenware overall oxalate oxidase oxygen oxymoron
  pacemaker paddock paddy pagan pageant palace palate palaver paleface paleontology pallet pallor
  panache panegyric panic pannier panther pantry panty pantyhose papacy papist parable parabola
  parade paragon paragraph paralysis paralytic parameter paramour paranoid parapet paraquat parasite
  parasol parchment pardon paregoric parent paresis parish parkway parlance parlay parley parlour
  parody parquetry parrot parry parsec parser parsimony parsnip parson particular partridge party
  pascal passbook passion passive pastern pastor pastrami pastry pasture pasty patent path pathogen
  pathos patriarch patriarchy patrician patricide patriot patter pattern patty pawnbroker pawpaw
  payable payoff payola peacock peahen pecker pedagogy pedantry pederasty pedometer pedophilia peer
  peeress peewee peewit pelican pellet pelmet penchant pendent penman pennant penny penology
  pentagon pentagram pentameter penthouse penury peony pepper pepsin peptic peptide perambulator
  percussion perimeter peripatetic periscope perisher peristyle periwinkle permafrost peseta petal
  petite petrochemical petty pharmacy phenomenology phial philippic philology philosophy phonics
  phonograph phonology phony phosphorus phrenology phylogeny physic physician physiognomy piaster
  pictograph pictorial pier pigeon pigment pigtail pillage pillar pillion pillory pilothouse
  pineapple pinion pinky pinny pinpoint pioneer pipette pippin piracy pitchblende pith pithead
  pittance pity pixy placer plainsong plaintiff plankton planter platelet platform platitude platter
  platy platypus playboy playgoer pleasantry plebeian plumber plummet poetry poison poky polecat
  polemic police policy polish polity pollack pollard pollen pollock polyethylene polygamy polygraph
  polymath polynomial polyphony pomade pomegranate pongee pony popover popper poppet poppy poppycock
  porker portage portal portcullis portent porterhouse portfolio portion positive positron posterity
  postilion postillion postscript posture posy potash potentate potherb potholer potion potluck
  potter pottery powerhouse preamble precocity precognition precursor predator predicate preemption
  prefab preface prefix prehistory prelacy prelate premier premiss premonition prepuce prerequisite
  presage presbytery prescript presentiment presentment preteen pretence pretend pretense preterite
  pretext priest primacy primate primitive primrose prince princess principality prior prioress
  prisoner privacy privateer probate probity procurator prodigal prodigy produce product profession
  professor proffer profile profit profligacy profligate progeny prognostic program prolapse
  promiscuity propane propensity proportion prosody protectorate protest protocol proton protractor
  provenance provender proverb providence prowess prudery pseudonym psychobabble psychosis
  pterodactyl public pucker puffball pullet pulley pulpit pulpwood pumpernickel pumpkin pundit
  punnet puppet purgatory purism purist puritan purser puttee pyrite quadrant quadratic quadrature
  quantifier quarter quartermaster quartette quatrain question quintuple quittance radar radial
  radical radiogram radiology radish ragamuffin ragout ragtag ragwort raillery ramie rampart ranger
  rapacity rapier rappel rapport rapscallion raptor rarebit ration rational rationale rattan rattrap
  ravage raven razor reactance reactor reading ready reason rebate rebel rebuff rebus recap
  recessive recitative recognisance recognition recognizance recoil record recourse recursion red
  redact redcap redneck redoubt redress reductase reefer reentry reeve reflex reform refractory
  refrain refund refuse regent regicide register registrar registry regular relay release remark
  rematch remission remit remonstrance remorse remote remove render repair repartee repast
  repatriate repeal repeat repertory repetition replica reply report repose reprehension reprisal
  reprobate reproduction reproof reptile republic repulse repulsion requester resale rescission
  reserve residence resin resistance resolution resolve resorption resort respite responsibility
  retail retention retort retreat revenue reverse reversion revery review revise revolt revolution
  rhinoplasty rhinovirus rickrack rigor ringgit ringlet ringworm ripper rival river roadrunner
  roadster roguery romantic rookie rooster rooter rosary rosemary rotary rotgut rotogravure rotor
  rotter roughage roughneck roundhouse rowan rubber ruby rucksack rudder ruffian rugger rummage
  rumpus rundown runway rustic sachem sacrament sacrum saddler sadism sadist sagacity salary
  saleroom saltbox saltpeter salutatory salver sanctity sandal sapling saprophyte saucer savage
  savant savor sawbones scabbard scabies scamper scandal scapegoat scapegrace scaremonger scarlet
  scatology scatter scatterbrain schizophrenic sclerosis scorcher scrapbook scrapie scratchpad
  screed screenplay scrimmage scripture scullery scullion scupper scuttlebutt seamstress season
  seawall secret secretary section sector sedan seed seersucker seesaw seismograph seismography
  seismology selectman semibreve semicolon seminary semiquaver semitone semivowel senate sentence
  sentiment sentry septette serenity sergeant servitude sesquicentennial session settee sextant
  sextette sexton sextuplet shakedown shakeout shaker shaman shammy shampoo shamrock sharkskin
  shimmer shimmy shindig shogunate shortage shortbread shortcoming showdown shower showroom shuteye
  shutout shutterbug shyster sibyl sidebar sidekick sidewinder signor silly silvan simian simmer
  simony sinecure singlet singular sinology siren sisal sitar sixteen skeptic skewer skinflint
  skullduggery skycap skylight skyscraper slapstick slattern slobber slurry smallholder smallholding
  smithy smoothy snicker sniveler snooker snowdrop snowsuit sociopath sockeye sodomy softie solace
  soldier solicitude solidarity solitary solitude sonar sonnet sonny sonogram sonority soothsayer
  soothsaying sorehead sortie soubriquet sourpuss south southpaw spaceman spammer span spanner
  sparrow spastic spatter speakeasy special specie specimen spectroscope speedboat speedwell
  spermicide spheroid spillover spiral spitfire splashdown splinter spreadsheet spritzer spyware
  squabbler stagger stakeout stalemate stallion stanchion stardust starling startup statecraft
  stateroom static station stationer stationery statistic stature steady steamfitter steelyard
  steeplechase stenography stenosis stepmother stereoscope stereotype stethoscope stetson stockade
  stopgap story stratosphere striker stripling strumpet studbook study styptic subdominant subscript
  subscription subsidiary subsidy substance subversion subversive subway succession sucrose
  suffragan suitor summer summerhouse sunbelt sundries superego superfluity superlative superman
  supermom supernova supervention suppliant suppository surface surgery surveillance swagger
  swashbuckler swashbuckling sweatshop sweetbread sweetie sylvan syndicate synergy synonymy
  synthetic tabby tablet tabloid tabor tabulator tachycardia tactic tadpole tagger tailor tailpiece
  talisman tally tamale tanager taper tapeworm target tarsal tartan tartar taskmaster tatter
  tautology taxidermy taxonomy tearaway tearjerker techie technical technobabble technocracy
  technocrat technology ted teddy teepee telecast telegram telegraph telegraphese telekinesis
  telemeter telemetry teleology telepathy teller temper tempera temperament temperance temperature
  tempest temporal temptress tenacity tenant tenderfoot tendon terahertz termagant terminal
  terminator terminology termite ternary terrier testament testate tether tetrameter texture
  theocracy theodolite theology theorem theoretician theosophy theremin thermal thermostat thingummy
  thoroughfare thraldom threescore threshold thrombolytic throwback thunderhead tickler tidy tights
  tightwad timeserver tinker tippet titan titian titter toadstool toady toddy toehold toffy toilette
  token tombola tomboy tomography tonnage topee topiary topic topicality topology topside
  torchbearer tornado torrent touchstone tournament tower towhead toxicology tracery tracheotomy
  traction trapezoid travelog travesty treasurer treasury treaty trefoil trencherman triage tribunal
  trichina tricolour trident trigger trilateral trilobite trilogy trimaran trimester triplet tripod
  triumvirate trivet trooper tropic trouper truant trumpery tuber tuberose tucker tunic tunny
  turnbuckle turncoat turner turnkey turnstile tutor twelvemonth twitter typhoid typography
  tyrannicide ultimatum umbilical union unity upheaval upper uppercut upright upshot upstart
  upthrust uptick upturn urinal urology vainglory valediction valency valise vampire vandal vanity
  vapor varlet varmint varsity vassal vegan velar venture verbal version vestal vestry vibrancy
  vicar victory vigilante villainy vinegar vinyl virtuosity visage vision visor visual vitamin
  vivacity votary wager waggery waggon walkaway walker wallaby wally wanderlust wannabee wanton
  warden wardress wardrobe wardroom warehouse warhead warhorse warlock warlord warmth warrant warren
  washboard washroom wattage wayfarer wayfaring wealth webcam wedlock weirdie welter wetback whacker
  wheelhouse wherefore wherewithal whinny whippersnapper whippet whippoorwill whisker whisky
  whitebait whoopee whopper wicker widower wigeon wildcat wildcatter wildfire windbreaker
  windcheater windjammer windpipe windshield wingspan winnow wintergreen witness wizardry wolfram
  woodbine woodchuck woodcock woodlouse woofer wooly wordsmith workhouse wormwood xerography
  xylophone yeomanry yesteryear yuppie zealotry zed zillion zinger zoology zoophyte)
  (N $AMEND (WHOLE PLUS) ($COST -4)))
((billion forty fourteen million nineteen sixteen) (NUM $AMEND (WHOLE PLUS) ($COST -4)))
((about across along around astride before besides between despite throughout within) (PREP $AMEND (WHOLE PLUS) ($COST -4)))
(nobody (PRON $AMEND (WHOLE PLUS) ($COST -4)))
(before (SCONJ $AMEND (WHOLE PLUS) ($COST -4)))
((abandon abase abash abate abet ablate abound abridge absent abut accession acerbate achieve
  adumbrate agitate alien aliment alliterate ally amass amaze ambition amount amplify amuse anagram
  animadvert antic apply appropriate aquatint archive arrive ascend ascribe asphalt aspirate aspire
  assail assess assist atone atrophy audition authenticate autograph automate avoid avouch avow
  award baby backbite backslide backstop badger badmouth balance bandage bandy barber bargain
  barnstorm barrack barrage beacon beatify beaver bed bedevil bedim begin begrudge beguile behave
  behold behove belabor belabour belay beleaguer belie belittle belly belong bemoan bemuse berate
  bereave beseem besiege besmear besot bespeak bestir bestow betide betoken betray bewail bewilder
  bewitch biodegrade bisect bitter blackball blackguard blackleg blackmail bottom bower brainwash
  braise brandy bray breakfast brigade buckram budget buffer bugger bully bunker burden burgeon
  burlesque burrow bury busy butcher button buttress cabal cabbage caddy calibrate canal canter
  canton canvas caper careen career caress caricature carmine carpenter carpet cashier castrate
  causeway celebrate censor censure center certify chance character charter chasten cheapen chequer
  chicane chivy christen circumnavigate circumstance circumvent clamor clarify clinker cloture
  cocoon cogitate cohabit cohere coincide collaborate collapse collar collate collide collocate
  colour commandeer commence companion compass complain complexion complicate compliment compose
  concatenate concert concord concur concuss condole condone conduce conduct configure confine
  confiscate conform confuse conga congeal congest conjugate connive connote conscript consent
  conserve consider consign console consolidate consort constipate consummate contact contend
  content contest contort contour contract contribute cooper cooperate copper copulate copy corner
  cosset cotton countenance counterpoint covenant cover covet cower cozen crater credential cremate
  crusade cudgel culminate cultivate curate curry curtail dally damage damask dampen deaden deadhead
  deadpan debark debate debit debrief debug debunk debut decant decapitate decay decease decide
  decimate decipher declaim decline decommission decompose deconstruct decoupage decoy decrease
  decree decrement decry dedicate deduce deduct deepen deface defalcate defame default defeat
  defence defile define deflower defog defoliate deforest deform defraud defray degenerate degrade
  dehydrate delay delegate deliberate delight delimit deliver deluge demarcate demean demise demob
  demote denature denominate denote denounce denude deny depart deplane deploy depopulate deport
  depose deposit depress derange deride derive descant describe descry desecrate deserve design
  desire desist desolate detach detail determine detest detonate detour detract devise devote
  diagram diaper dicker dilate dilute dinner disabuse disaffect disappoint disarray discern disclose
  discord discuss disfigure disgrace disgruntle disgust disinter dismantle dismay dismember dismiss
  dismount disown dispatch dispel display dispose dispossess disrobe dissect dissent dissever
  distend distort distract distress district disuse diverge divide divine dollop dominate domineer
  donate dovetail downshift duplicate earth eavesdrop efface effuse electioneer electrify
  electrocute email emanate embark embed embolden embrace embroil emend enamor enamour enchant
  encompass encore encounter encrypt endear endue endure enfeeble enfold enforce engage engender
  engross engulf enjoin enjoy enlighten enlist ennoble enquire enroll ensconce ensue ensure enthral
  enthrall entreat envenom eradicate exact exalt examine exasperate excavate excise excite exclaim
  excrete exculpate execrate exert exhale exhilarate exhume exonerate expectorate expel explicate
  export expose expostulate expound express expropriate expurgate extort extract extradite
  extrapolate extricate fabricate facilitate famish fancy farrow fasten fecundate fester fibrillate
  finance financier finish fixate flagellate flower fluster forage forbear forbid foreground foresee
  foreswear foretaste forget forgive format formulate fornicate forswear forward freeload furlough
  furrow fusillade gainsay gallivant gallop garage garden garland garrote gazette gentrify gibber
  gibbet glower goldbrick gratify gravitate grimace guarantee guaranty gutter habituate halter
  hammer hamstring hanker headquarter hearken hedgehop heighten hightail hobnob honey honeymoon
  honor hoodwink hotfoot huckster humbug humor hunker hypertrophy hyperventilate illustrate imbed
  immolate impair impale impart impeach impel impend implode implore imply import impose impress
  imprint improve impulse incapacitate incarcerate incinerate incise incite incline incommode
  incorporate increase incubate inculpate incur indent indicate indite induce induct indue indwell
  infest infiltrate infix inflame influence inform infringe infuse inhabit inhale inhere inlay
  innovate inquire inscribe insinuate insist inspire instal install instance instantiate instill
  instrument insure integrate intend intercede interest interlard interlope intern interpolate
  interpose intersect interview intimate intoxicate intrench inundate invent inventory invest
  investigate invigilate invoice irradiate irrigate irritate isolate jabber jackrabbit japan jaywalk
  jigger jitterbug justify keynote kidnap kipper knacker lacerate ladder lallygag lambast lament
  lampoon landscape lateral lather lavish layer lean leather leaven leer legislate lengthen letter
  levitate levy ligature liken limber linger liquidate listen lithograph litter liven lobby lollygag
  lyric macerate machinate madden madrigal mainline mainstream malinger manage mandate manicure
  manoeuvre manure marinate marry marshal massage master mastermind masticate matriculate matter
  mature maunder megaphone menace mentor message metal meter middle midwife mildew militate mince
  minister minor misfit miter moan moderate modify modulate molder mollify monogram mother motion
  motley moulder muckrake mushroom muster mutate mutter neaten nicker notate notify nullify offend
  offer okay operate option ossify output oversee pacify paddock palaver palliate palpate palpitate
  panic parade paragraph parboil pardon parent parlay parley parody parrot parry partake party
  pasture patent patter pattern peer pellet pepper peregrinate pervade petrify philander phony
  pigment pillage pillory pinion pinpoint pioneer pith pity placate platform plummet poison police
  polish pollard pollute polygraph pomade ponder pony portage portend portion portray possess
  postpone posture potter preamble precede predate predestine predicate prefab prefabricate preface
  prefigure prefix premier premiss preordain prepare presage prescribe preside pretend prettify
  prevaricate prevent probate procure produce profess proffer profile profit program prolapse
  proliferate propagate propitiate proportion propose propound prorate proscribe prosecute protest
  pucker punish pupate pussyfoot quarter question quicken quintuple ramify rappel rarefy ratify
  ration ravage raven ravish razor ready reason reassert rebate rebel rebuff rebut recant recap
  recapitulate recite recline recoil recollect recombine reconstitute record recoup recover recreate
  recur redact redeem redress reduce reenforce reeve refashion reforge reform refrain refresh refund
  refuse regain regale regenerate register regurgitate rehabilitate rehearse reincarnate reinforce
  reinvent rejig relay release relegate relent relocate remain remark remember remit remove render
  renovate repair repatriate repeal repeat repel repent rephrase repine reply report repose
  repossess reprehend represent repress reprobate reproof reprove repulse require resent reserve
  reside resign resist resolve resonate resort respire respite restore restrain retail retell retire
  retort retract retreat retrench retrieve retrograde reveal reverse review revise revive revolt
  rival rotate roughneck rubber rummage rumpus salivate saturate savage savor scamper scapegoat
  scarper scatter scrimmage scupper season section seed seesaw sentence shampoo shimmer shimmy
  shower simmer situate skewer skitter skyjack slither slobber snicker snooker solace soldier sonnet
  span spatter spay spellbind spiral splinter stagger stalemate station steady steamroll stereotype
  stipulate stockade stonewall straiten streamline study stupefy subdue subjoin sublime submerge
  submit subscribe subside subtend subtract summer supercharge superscribe supplant suppose
  suppurate surface swagger syndicate tabulate tailor tally taper target tatter teetotal telecast
  telegraph teleport temper tenant terrify testify tether texture thermostat tidy tinker titillate
  titivate titter toady tolerate tower transact transect transmit travesty triangulate trigger
  trisect truant tucker tutor twitter unify unman upbraid upholster upload upstart upturn vacate
  vacillate vanish vary venture verify version vilify violate vision vouchsafe wager wander wanton
  warehouse warrant welter whinny whisker wigwag wildcat winnow wither witness yammer)
  (V $AMEND (WHOLE PLUS) ($COST -4)))
