; Words that only look derived, by WordNet's links and definitions, among those that are common in
; SCOWL, copyright 2000-2011 Kevin Atkinson and others; see NOTICE.md. Do not edit:
; tools/word_families.py writes this file.

((abdominal aberrant ablaze abloom about aboveboard abreast abroad absent abstemious absurd abuzz
  abysmal accessory acerbic acetic acid active actual acute adamant additive adenoid adiabatic
  adipose administrative adolescent adulterous adventitious advisory aerial aerobic aeronautic
  aesthetic afire aflame afloat aflutter afoot aforementioned aforesaid aforethought afoul
  aggressive agleam aglitter aglow agnostic agoraphobic ahead ahoy ailing aimless airborne airworthy
  ajar akin alabaster aleatory alien alienable alight alike alive allover alluvial alone
  alphanumeric alveolar amatory ambivalent amicable amidship amiss amniotic amoral amorous amorphous
  amortisable amortizable amphibian amphibious amuck anaerobic anaesthetic analog analytic anemic
  animal animate animist annualised annualized annular anonymous antediluvian antenatal
  anthropocentric anthropoid anthropomorphous antibiotic antic antipersonnel antipoverty antislavery
  antitank antithetic antitrust antiwar apart apathetic aphasic aphoristic apical aplenty apocryphal
  apolitical apologetic apoptotic apostate apostolic appropriate aquatic arboreal arced
  argumentative arid artful articulacy artless ascetic aseptic ashamed askance askew aslant asocial
  asteroid astigmatic astir astral astringent asunder asymptomatic ataxic atheist athirst atilt
  atrial atrioventricular auditory auspicious authoritarian authoritative automatic automotive
  autonomous average averse awake aware awash away awed aweigh awestricken awestruck awry
  backbreaking backstair bacterial baggy baldfaced ballistic ballsing bally balmy banal bandy
  baneful banner bantam barbarian barbaric barbarous bareback barebacked barefaced barefoot
  barefooted barelegged barmy barometric barren bathetic batty bawdy beauteous bedridden beefy
  beforehand behind behindhand beige belated bellicose bendy benedictory beneficial benighted bereft
  bestial bestselling bewigged biannual bicameral bicentenary bicentennial bicuspid bidirectional
  biennial bifocal bigamous bighearted bigoted bilateral bilingual billion bimodal bimonthly binary
  binaural binocular binomial biodegradable biomedical bionic biophysical bipartisan bipartite
  birdbrained bitter bivalent bivalve biweekly biyearly blatant bleary bloodcurdling bloodthirsty
  blossomy bluesy bodacious bohemian bonkers boorish bothersome bottom bounden bowlegged breakneck
  breathtaking breathy broadminded brokenhearted bronchitic brutal buckram bucktoothed budding
  bullheaded bully burdensome burglarproof burlesque burly busy butterfingered caddish caesarean
  caesarian caffeinated cagey cagy calamitous cambial canary candid canny cantankerous capable
  capacious capillary capital carbolic cardinal carious carmine carnation carpal castellated casual
  catalytic catatonic catchpenny catercorner cathartic cathedral catlike cavalier cecal celled
  center centigrade centralist centripetal cereal cerebellar cerebral cerise cetacean chance
  charitable chartreuse chary chatty cheeseparing cheesy chemical chichi chicken chickenhearted
  childminding chintzy chipper chocolatey chocolaty choosey choosy choppy choral chordate chubby
  churchgoing churlish citified citric civic clammy clandestine claustrophobic clerical cliffhanging
  clingy cliquey clitoral closefisted closemouthed clumpy coarse coaxial cobwebbed cockeyed cocksure
  cocky cod coeducational coequal coeval coextensive cogent cognisable cognisant cognitive
  cognizable coherent coital coldblooded colicky collateral colloquial colossal colour comatose
  combustible comely comic commonsense compact companionable compatible comped complacent composite
  concave concentric concise configurable confiscate conformal congenial congenital congressional
  conjugal conjugate connubial consanguineous conscious consensual consonant consummate contemporary
  contemptible content conterminous continent contingent continual contraband contrapuntal contrary
  contrite convective converse convex convoluted coordinate copacetic copious coral cordial corporal
  corporate corporeal cosmetic cosmic cosmopolitan cosplay cosy coterminous countrified covalent
  covariant covetous crabwise crackers cranial crestfallen crossbred cruddy crumby crunchy
  crustacean cryptic cubic cubist cumbersome cumbrous cumulative cuneiform cupric curious current
  curricular cursive cursory curvacious cutesy cybernetic cylindrical damask daredevil daresay
  dastardly deadpan debonaire decadent decent deciduous decimal declamatory deconstructionist
  definite defoliate degenerate deleterious deliberate delicious delineate deluxe demagogry demented
  demotic dental derelict derisory dermal derogatory designate desolate despicable despondent
  dessertspoonsful destructive determinate deterministic devoid diabetic diabolic diacritic
  diagnostic diagonal diamagnetic diametric diatomic diatonic dicey dicky dilapidated dilatory
  dilute diminutive dimwitted dingy dinky diploid dippy direful dirigible disastrous disconsolate
  discrepant discrete discriminate discursive disinterested disjunctive dismal disparate
  dispassionate dissident dissoluble dissolute dissonant distaff distal distinct distrait disyllabic
  ditransitive ditzy diurnal divalent divers diverse divine divisible doleful doltish domestic
  donnish dorky dormant dorsal dotty downcast downhearted downmarket downright downscale downstairs
  downtrodden dozen dozy draggy dreary drippy dubious ducal duodecimal duodenal duplicate
  duplicitous dutiable dyspeptic early earnest earsplitting easterly eastern easternmost eatable
  ebony ecumenical educable effusive egalitarian egocentric elasticated elderly electric
  electromotive eleventh elfish elliptic embattled emphatic encyclical endemic endometrial
  endothelial endothermic energetic enteral enterprising entire epidemic epidermic epidural
  episcopal epistemic epistolary epithelial equitable equivalent equivocal eradicable ergonomic
  erratic erroneous esthetic ethnocentric eugenic eulogistic euphoric evangelic evangelical
  evenhanded eventual every everyday exact exclamatory excrescent excruciating excursive exegetic
  exogenous exorbitant exothermic exotic explanatory expository express extempore external
  extortionate extracurricular extraditable extralegal extramural extricable exuberant eyeopening
  facetious factitious faddish fagged fainthearted fallible familiar fanatic fancy fantastic
  farfetched farinaceous farsighted fastidious fatal favourable favourite featherbrained feisty
  ferric festal festive fetal feudal feudalistic fevered fibrous fiddly filial final finespun
  finical finite finny first firsthand fiscal fitful fixable flagellate flagrant flameproof flaxen
  fledgeling fleshly flighty flippant flirty floodlit flouncy fluttery fluvial flyable flyblown
  focal foetal foggy fogyish foolhardy footballing footling footloose footy foppish fordable
  foremost forensic former formfitting formic formidable forthright forty forward foulmouthed
  fourfold fourscore foursquare fourteen fraternal freaky freewill friable frisky frivolous frizzly
  frostbitten fugal fugitive fumy fundamental funerary fungal funicular funky furred fussy galactic
  gallant galore galvanic gamey gammy gamy gangling gangly gargantuan garish garlicky garrulous
  gastric gaudy geeky general generic generous genial genital genitive genned genteel gentile
  geocentric geodetic geoengineering geomagnetic geophysical geopolitical geostationary
  geosynchronous geothermal geothermic gibbous gigantic giggly gimmicky gimpy glitzy globetrotting
  gloppy glossy gobsmacked goddam goddamed godforsaken godspeed goodhearted goodly gorgeous gory
  grabby grammatical grassroots graven greathearted grievous grizzled groggy groovy grotesque grotty
  gruelling gullible gunky gustatory gutless guttural gutty habitable haggish halal halfhearted
  handsome handwoven handy hangdog haphazard hapless happy haptic hardcore hardheaded hardhearted
  hardline hardscrabble hardy harebrained harelipped headbanging headstrong heady heartbreaking
  heartbroken heartfelt heartrending heartsick heartwarming heathen heavy heavyhearted heavyset
  heliocentric hellbent hempen heraldic herbivorous hereditary heritable hermetic heterogeneous
  hexed hidebound hideous highborn highhanded hilarious hinder hindmost histrionic hoary hoggish
  hogtieing hokey holistic holy homeostatic homespun homeworking homiletic homoeostatic homoerotic
  homogeneous homogenous homologous homophobic honest honey honied horizontal horsetrading horsey
  horsy hospitable hostile hotblooded housebound housebroken huffy human humanitarian humdrum
  humeral hummocky hunky husky hydrophilic hydrophobic hydroponic hydrous hypertensive hypnotic
  hypodermic hypothetical idiosyncratic ikonic illiberal illimitable illusive illusory illustrious
  imaginal immaculate immanent immemorial imminent immovable immoveable impassible impassioned
  impeachable impeccable imperceptive imperial imperious imperturbable impervious impish implacable
  important impracticable impressionable inadvertent inane inapplicable inappreciable inapproachable
  inapt inarguable inarticulacy inartistic inaugural inauthentic inboard inborn inbound inbred
  inbuilt incandescent incisive incombustible incoming incommunicable inconceivable inconsequential
  inconsolable incontrovertible incorporate incorrigible incorruptible inculpable incumbent indebted
  indecipherable indefensible indefinable indelible indelicate indemonstrable indescribable
  indeterminate indie indifferent indigenous indigent indisposed indisputable indissoluble
  individual indolent indomitable indoor indubitable inductive ineducable ineffable ineffectual
  inerrant inert inescapable inestimable inevitable inexorable inexpensive inexpert inexpiable
  infamous infantile infeasible infernal infertile infinitesimal infirm inflammable inflorescent
  infrasonic ingenious ingenuous ingrowing ingrown inherent inimitable injudicious inland inmost
  innate inner innerspring innocent innumerable inordinate insalubrious insatiable insensate
  inseparable inshore inside insidious insolent insolvable instant insufferable insuperable
  insupportable insurgent intact integral intense intent interbred intercessory interlinear
  interlocutory interminable intermittent interwar interwoven intimate intoxicant intramural
  intravenous intrepid intricate introspective intuitive invaluable invariant inverse invidious
  invincible inviolate inward ireful iridescent irksome irreclaimable irrecoverable irredeemable
  irrefutable irreparable irrepressible irreproachable irresistible irretrievable irrigable
  irritable irruptive isomorphic jagged jammy jarring jaunty jerkwater jetting jittery jokey joky
  jouncy jumpy juristic ketogenic kickboxing kicky kiddish kilted kindhearted kindred kinetic
  kitschy kleptocracy klutzy knobbly knockabout knockdown knockout knowledgeable kookie labial
  laboursaving lacerate laconic lacrimal lacteal lactic laddish laden lambent landlocked lanky
  lapidary lardy largehearted lateral latter lavender lavish laxative lazy leaden lean leftover
  legal legible legion lethal levelheaded liberal lighthearted ligneous lilliputian limber limy
  linefeed lingual linty lionhearted lippy literary literate littoral livelong liver loathsome local
  locomotive lofty logistic logy lonely lonesome longsighted lopsided loutish lovely lowborn lowbrow
  lowermost lowish lucrative lumbar lumpen lunatic lyric lysosomal macrobiotic macroscopic madcap
  magic magicking magisterial magnetisable maiden malcontent malignant malty mammoth mandibular
  manic mannered manoeuvrable mansard manual many marital marriageable marsupial martial massive
  master mastoid material maternal mathematical mature maxed maximal maximum mealymouthed
  mechanistic mediaeval medial median medical meiotic memorable mendacious mendicant meningeal
  mental mentholated merchantable meretricious meridian meritocratic meritorious messianic metabolic
  metacarpal metal metastatic metatarsal metropolitan mettlesome middle midget midland midmost
  midsized midwived midwiving military millennial million mimetic minatory mineral mingy miniature
  minimal minimum minor miscellaneous mischievous miserable misshapen mitochondrial mitotic moated
  modern monastic monitory monochrome monoclonal monogamous monolingual monolithic moonlit mopey
  mopish mopy motherfucking motive motley moustachioed mouthwatering mouthy muddleheaded muggy
  multifarious multiparty multiplicative multipurpose multivariate multiyear mustachioed mutable
  mutant muttony mutual myocardial myopic nagging napless napping narcotic narky naughty naval
  nearsighted necrotic neolithic neoplastic nepotistic nerdy nethermost nettlesome neuralgic
  neurotic neutral newborn nineteen nipping nocturnal nodal noddy nomadic nonagenarian noncommittal
  nondairy nondenominational nondescript nonstick normative northerly northern northernmost
  notorious nth nuclear nucleic nutritive nymphomaniac oafish obsolescent oceangoing octogenarian
  ocular odored offhand offhanded officious offish offshoring offside ogreish okay olden omnibus
  omnipotent oncoming onerous onetime opencast openhanded openhearted operatic opinionated optimal
  orthodontic orthogonal osmotic otherworldly outdoor overall overseas overweening pacey pacifist
  pacy pagan painkilling painstaking palaeolithic palatable palatial paleolithic pallid palmate
  palmy paltry panchromatic panegyric panicky pantheist papal papist parallelised paralytic
  parameterised parameterized parametric paramount paranoid parascending parenthetic parky partitive
  partway paschal passionate passive patent paternal paternalistic pathetic patrician patronymic
  payable peanut pectic pelagic penal pendent pending penitentiary penultimate peptic perceptive
  perceptual pericardial perinatal peripatetic peristaltic peritoneal perky permanent pestiferous
  pestilent petite pettish petty phallic phallocentric pharmaceutical pharmacotherapy phenomenal
  phished phoney phony phosphorescent photogenic phototypesetting picaresque picky pictorial piebald
  piecemeal pied piggish pigheaded piney pinnate piny pious piquant plainspoken plaintive plangent
  plantar plebby plebeian plenary pliable pliant plummy pluralistic pneumococcal pointillist pointy
  polemic polite political polygamous polymorphic polymorphous polynomial poncy ponderous portable
  portly positive postconsonantal posthumous postmodern postnatal postpartum postprandial potable
  potent potential potty preachy preadolescent preassigned precancerous precarious precise
  precognitive precolonial precursory predatory predefined predicable predominant predominate
  preeminent prefab prefatory prefrontal preinstalled preliterate premarital premature premedical
  premenstrual premier premonitory prenatal prenuptial preoperative preowned prepacked preponderant
  preposterous prepubescent prerequisite present presumptuous preteen pretend pretentious
  preternatural prevalent priggish primaeval primal primary primeval primitive primordial prior
  prizewinning probabilistic prodigal profligate profound profuse prognathous prognostic proletarian
  prolific prominent promiscuous promissory pronominal pronuclear propitious propulsive prosocial
  prostate prosthetic prosy protean prototyping protozoan protozoic provocative pseudy psychoactive
  psychogenic psychosomatic psychotic psychotropic pubescent pubic public puckish pudgy pulmonary
  punchy pungent punitive puny purebred pussy putrid pyloric pyrotechnic quadraphonic quadratic
  quadrennial quadriphonic quadruplicate quaky quantitative quavery quintuple quivery quizzical
  quotidian racy raddled radial radical radioactive radiosurgery ragged raggedy rainproof ramshackle
  randy rapacious rational raunchy rawboned ready reborn recent recessive recompiled recompiling
  rectal recumbent recursive recyclable red redbrick reddish redolent redoubtable reductionist
  reductive reflex reformatted reformatting regal regenerate regent regular reincarnate
  reinitialised reinitialized relevant relocatable remiss remote renowned reparable repetitive
  reportorial reprobate reproductive repugnant repurposed resalable resolute resonant resplendent
  restive resurgent retentive retributive retroactive retrograde revelatory reverse revocable
  rewindable ridgy riparian risible ritualistic ritzy rockbound romantic roseate rosy rotary
  roundabout rubber ruby ruddy rueful rugged rumbustious rummy rustic ruthless sabbatical sacred
  sagacious sagging saggy salmon salutary samey sanctimonious sanitary sardonic saucy saurian savage
  savory scabrous scanty scaremongering scarlet scary scattershot scatty schizophrenic schlocky
  schmaltzy schmalzy sclerotic scorbutic screwy scrotal scroungy scruffy seaborne seafaring
  secondhand secret semiotic senescent sensual sensuous sententious septal septic serialisable
  serializable settable seventeen sexting shakedown shambolic shipshape shirty shitfaced shlocky
  shodden shoddy shopfitting showstopping sibylline sidereal sidesplitting sightly silken silly
  silvan simian similar simpleminded simplex sincere singular sinister sissified sissy sixfold
  sixteen sizable sizeable skimpy slapdash slaphappy slinky slipshod slithery slobbery sloppy sludgy
  slumbrous slutty smeary smokey smoochy snappy sniffy snippy snobbish snowshed sodden sodding
  softhearted solar solitary somatic sometime songwriting sonic sonorous soppy sottish south
  southerly southern southernmost spacey spacy sparky spartan spasmodic spastic spatial spavined
  special specious spicy spiffy spiky spindly spiral spiry splayfoot splotchy spooky springy
  spurious squamous squashy squelchy squirmy squishy staphylococcal stately static steadfast steady
  stereophonic stillborn stilted stingy stocky stodgy stoney stouthearted straitlaced streetwise
  streptococcal strident stringent stringy stripey stroppy stubbly stubborn stubby stuffy stumpy
  styptic subconscious subcutaneous subfreezing sublime sublingual submarginal submarine
  submicroscopic suborbital subordinate subpar subscript subsequent substandard subtropic subversive
  suchlike summary sunburnt sundry sunless sunlit sunny sunset sunshiny supercilious superconducting
  superficial superfluous superlative supernal suppliant surefooted surface surgical surrealistic
  swagger swashbuckling swayback swaybacked sweaty syllabic syllogistic sylvan symbiotic synaptic
  synchronous synergistic synoptic syntactic synthetic syrupy tabby tablespoonsful taciturn tacky
  takeout tallowy tarsal tarty taskbar tatty tawdry taxpaying tearaway technical tectonic teenaged
  teeny teetotal telegenic temperate temporal temporary tenable tenacious tendentious tenderhearted
  tenfold tentative terminal ternary testate testy theocratic theoretic thermal thirtieth
  thoroughbred thousand threefold threescore thrombotic thuggish tidy tightfisted tillable
  timeserving timeworn timorous tinpot tiny tiptop tiresome titchy togaed together toilsome token
  tolerant tonsorial tony toothsome topnotch torrid total totalitarian touchy tractable tragic
  trainspotting transatlantic transcendental transgenic translucent transmissible transparent
  transpolar transverse transvestite treasonable trenchant triangulate tricentennial trilateral
  trillion tripartite triplex trivalent tropic truant tsarist tubby tubular tumescent tuppenny turfy
  tussocky twangy twentieth twitchy twittery twofold twopenny tympanic typical tzarist umbilical
  umpteen umpteenth unanimous unary unassimilable unbeknown unconscionable uncouth underarm
  undercover underfed underway underweight undreamt unfed unforeseen unicameral unicellular
  unidirectional unilateral uninterruptible union univalent univalve universalist univocal unkempt
  unlit unmeant unread unscathed unseemly unseen unsung untold untrod unwed unwieldy upfront
  upmarket upmost upper uppish uppity upright upscale upset upstairs upstanding upstart uptight
  upward urogenital utilitarian utility uxorious vacant valvular vapory vapoury varicose various
  vascular vasomotor velar venal venous verbose vestal veteran vexing vicarious viceregal vigilant
  vinous violable viral viscous visible visual vital vivacious volumetric votive wacky waggish
  wanton warmblooded warmhearted wary washy waspish waterborne watercress waterlogged wayfaring
  wayward weary wed weeny westerly western westernmost whacky wheatmeal wholehearted wholemeal
  wholesome whopping wicked widemouthed widespread wildcat willowy wimpish windburnt winnable
  winsome wintry witless witting wondrous wonky wonted wooly workshy worthwhile wretched xenophobic
  yellowy yolked yucky zappy zigzag zillion zincking zingy)
  (ADJ $AMEND (WHOLE PLUS) ($COST -4)))
((aback abaft abeam abed aboard about aboveboard abreast abroad across afar afield afoot afresh
  again ahead alike aloft alone along alongside aloud amidship amidships amiss amuck anally
  analyticalally anew anon anyhow anyplace anyways anywhere apace apart apiece aridly aright around
  ashore askance askew aslant astern astraddle astray astride asunder athwart atop away awhile awry
  bareback barebacked barefoot barefooted before beforehand behind behindhand besides betimes
  between bimonthly bitter biweekly biyearly connubial cosily crossways deadpan decent diametrically
  dimply dingdong direly downright downriver downstairs dozily early easterly elsewhere empathically
  ever everyplace everywhere express extempore first firsthand foremost forthright forward forwards
  fourfold foursquare freckly furthermore goddam grandfatherly grandmotherly haphazard haply heavy
  hereabout hereabouts hereafter hereunder hotfoot however hundredfold indeed indoors inland inshore
  inside insofar instead inward inwards irrespective jiggly lankly leastways meanwhile midmost
  midships mindbogglingly monotonically moreover multifamily muscly musicianly namely never newly
  northerly nosily nowhere nowise offhand offhanded offside okay outdoors outwards overleaf overseas
  passim perchance piddly piecemeal piggyback poly purposely raptly rattly retail ripply ruffly
  rumply scrawly secondhand sixfold slapdash slily someday somehow someplace sometime sometimes
  somewhere sopping south southerly spryly steady straightway swirly tenfold termly thereabout
  thereabouts thereafter therefore thereunder threefold throughout tingly together trimonthly
  twiddly twirly twofold unawares unbeknown underarm upriver upstairs upward upwards weaselly
  westerly wetly whenever whither whopping withal within wondrous zigzag)
  (ADV $AMEND (WHOLE PLUS) ($COST -4)))
(every (DET $AMEND (WHOLE PLUS) ($COST -4)))
((goodnight okay) (INTJ $AMEND (WHOLE PLUS) ($COST -4)))
((abalone abandon abbess abbey abdomen abdominal aberrant aberration abjection abode absorbance
  absurd academia academy acanthus accessory acerbity acetone acid aconite acorn acoustics acreage
  acrobat acronym acrophobia acrostic acrylamide acrylic active acuity acumen acute adamant addend
  additive adenine adenoid adman administration adolescent adoration adulation adulteress adultery
  advertorial advisory aegis aeon aerial aerie aerobatic aerobatics aerobics aerodrome aerofoil
  aerogram aerogramme aeronautics aerosol aesthete aesthetic aesthetics aetiology affectation
  affinity afterbirth afterburner aftermath afters afterword agar agate agave ageist agenesis agent
  aggression aggressor agitprop agnostic agony agoraphobia ahem aide airbag airbase airbed airbus
  airdrome airhead airletter airman airplay airport airship airshow airstrike airtime airway aisle
  aitch alabaster alacrity albumen alderman alderwoman alewife alien aliment allegiance allegory
  allergen allergy allspice ally alphabet altercation alveolar amalgam amaranth ambit ambition
  ambulance amine amity amniocentesis amount amphetamine amphibian amphora amplitude amylase
  anabolism anaemia anaesthesia anaesthesiologist anaesthetic anaesthetist anagram analog analogy
  analysis anapest anatomy anchorite androgen androgyny anemometer aneurism angiosperm anglicism
  aniline animal animist animosity anisette annalist annals annexation annunciation anode anomaly
  anon anonymity antagonism antagonist antediluvian antelope anthem anthology anthracite anthropoid
  anthropology anthropomorphism antibiotic antic antichrist antidote antigen antimacassar
  antimalarial antipasto antipathy antiperspirant antiphon antiquary antisemitism antispasmodic
  antonym antrum apartment apathy apatite aphasic apiarist apiary apogee apologia apology apoptosis
  apostasy apostate apostrophe apothecary apotheosis appendicitis appliance applicator approbation
  aptitude aquaculture aqualung aquamarine aquanaut aquaplane aquatic aquatics aquatint arbiter
  arbitrament arborvitae arcade archaeology archaism archer archery architrave archive archway
  aristocracy aristocrat armament armature armload armory armoury armpit army aroma arsenal arsenic
  artery arthropod arthroscope artillery artistry artwork arum ascent ascetic ascot ashcan ashram
  aspartame aspen asperity aspersion asphalt aspic aspirate assembly asshole assist assize asteroid
  astringent astrologer astrology astronaut astronomy atheism atheist atmosphere atoll atom atrophy
  attar attic attitude audiology audition augury auntie aunty authoritarian authority autocracy
  autocrat automatic automatism autonomy avarice avatar avenue average aviation aviator avionics
  avitaminosis avocation award azalea baby baccalaureate baccarat backgammon backhoe baddy badger
  badlands badman baggage baggie bailout balance baldric baleen baler ballistics bamboo banana
  bandage bandana bandanna bandit banditry bandoleer bandolier banger banister banner bannister
  bannock bantam bantamweight baptism baptist barbarian barbarism barbarity barber barbie
  barbiturate barfly bargain barley barmaid barometer baronage baronet barrack barrage barren
  barrette barrier barrister barrow baseman basement basics bastardy bastion bathmat bathos bathtub
  bathysphere batman batsman battery battleaxe bawdy beachcomber beacon beadle beaker beanie
  beatitude beautician beauty beaver bebop bed bedder bedhead bedlam bedpan bedpost bedsit bedsitter
  bedsore bedstead beeline beer beggar begonia begum behalf behind beige belay belletrist bellhop
  bellman bellwether belly bellyful belongings beltway benediction benefaction benefactor bentonite
  benzine bequest beret besom bestiary bibliographer bibliography bicentenary bicentennial bicuspid
  biddy biennial bifocals bigamy biggie bigmouth bigwig biker bilingual bilker billiards billion
  billy billycan bimetallism bimonthly binary bingo binman binoculars binomial biofeedback biofilm
  biographer biography biology biomarker bionics biopic bioreactor biorhythm biosensor biosphere
  biotech biotin birdie birdwatcher bishop bishopric bison bitcoin bitmap bitter bittern bitumen
  bivalve biweekly blabbermouth blackleg blackout blancmange blasphemy blastoff blazer blighter
  bloater blockade blockbuster blockbusting blooper blowhard blowjob blowout blubber bluejay
  blunderbuss boatswain bobbin bobby bobcat bobwhite bodice bodkin body bogeyman bogie bogy bogyman
  bohemian bombardier bondage bondman boner boneshaker booboo booby bookie boombox boondocks boonies
  bootee booth bootie booty botany botnet bottom bower bowler bowline bowsprit bowwow boxcar boxroom
  boyfriend bracelet bracero bradawl brainteaser bran brandy bratwurst bray brazier breadth
  breakdown breakout breakthrough brevity brier brigade brigadier brinkmanship bromide bronchitis
  broncobuster brother brownie brownout brushoff bubblegum buckeye buckler buckram budding buddy
  budgerigar budget buffer bugbear bugger bullion bullpen bullshit bully bumbag bumblebee bummer
  bumper bumpkin bungee bunion bunker bunny burden burdock bureaucrat burger burgher burglary
  burgomaster burlap burlesque burnish burnoose burnous burnout burrow bursar bursary busboy busgirl
  busker buskin buster bustier butcher butter buttercup butterfingers butterfly button buttress
  butty buyout byelaw cabal cabala cabana cabbage cabbie cabby cachepot cadaver caddie caddy cadence
  caesarean caesarian caginess calamity calisthenics calligrapher calligraphy cambric camcorder
  camera camomile campanile campanology campus canal canary cancan cancer candelabra candidate
  candidature caner canister cannabis cannibal cannonade canola canopy canteen canter canton cantor
  canvas capacity caper capillary capital capitation caplet caprice capstan captor caravansary
  carbide carbine carbohydrate carboy carburetor carburetter carburettor carcinogen carder cardie
  cardigan cardinal cardiogram cardiograph cardiology cardiomyopathy careen career caregiver carer
  caress carhop caricature caries carmine carnation carnivore carousel carpal carpel carpenter
  carpet carpool carpus carrot carry carryover carter cartilage cartographer cartography carton
  cartoon casement cashier castaway castoff casual casualty catatonia catatonic catboat category
  catgut cathartic cathedral cation catkin catnap catnip catsuit catsup cattail cattery causerie
  causeway caution cavalier cavalry caver caviar cavitation cavity cayman cayuse ceder celebrant
  celebrity cellar cellist cellulitis censer censor censure centavo center centigram centilitre
  centimetre ceramics cereal cerement cerise certitude cetacean chamberlain chance chancery
  changeling changeover chanty chaparral chaplain chaplet chappy character charade chardonnay
  charity charlatan charlie charter chartreuse chatter chatterbox checkoff checkout chemical chequer
  chestful chicane chichi chicken chickenpox chickenshit chickpea chicory chiffonier childminder
  chillness chinaware chinwag chipper chippie chippy chirography chiropody chitchat chitin chitlings
  chitterlings chivalry chloroform chocaholic choral chordate choreography chorister choroid
  christology chromatin chromatography chromosome chronograph chronology chronometer churchgoer
  churchman cigarette cinematographer cinematography circuity circumference circumflex
  circumspection circumstance cirrhosis cirrhotic cistern city civics civies cladding clamor
  clampdown claustrophobia clearway clifftop clinician clinker cliometrician closeout clothier
  cloture clover clubber cnidarian coalition coauthor cobber cobnut cobra cobweb cochineal cockade
  cockchafer cockleshell coconut cocoon cod codependent codon codpiece coeducation coefficient
  coenzyme coequal coeval cofferdam cognomen coheir colander coleslaw coley colic colitis collage
  collagen collapse collar collard collateral colleague collegiality collie collier colliery colloid
  colonoscopy colony colostomy colostrum colour colourfastness comaker comber combustible combustion
  comedown comer comet comic comity commissary commodity commonality commonalty commonweal
  comorbidity compact companion company compare compartment compass compatible compeer complexion
  complicity composite comptroller compunction concentrate concert concertgoer concession concision
  concord concourse condiment condom condominium conduct coney confection confines conflagration
  conformism conformity confraternity conga conger congeries conjugate conjunctiva conker conman
  conquest conscience conscript consent conservancy conservator conservatory conserve consistory
  console consonant consort conspirator constable constellation consternation contact contagion
  contemporary contempt content contest context continent contingent contour contraband contract
  contraflow contrail contrarian contrary contravention conundrum convection convector convent
  convention converse convocation cony cookout cookware coolie coonskin cooper coordinate cootie
  copay copeck copilot copper copula copy coral cordial cordovan coreligionist corespondent corkage
  corncrake corner cornflakes cornice cornrow corollary coronal coronation coronavirus corporal
  corporation cosine cosmetic cosmetology cosmogony cosmology cosmonaut cosmopolitan costar
  costumier cosy cotangent cotillion cottage cottar cotter cotton couchette countdown countenance
  country county couplet courgette courser courtesy courtier couturier coven covenant cover covey
  coward cowardice cowboy cowcatcher cowgirl cowherd cowlick cowman coworker cowpat cowpoke cowpox
  cowpuncher cowslip coxcomb coxswain crabber crackdown crackpot cranberry cranny crappie
  crapshooter crater crawdad crawfish crawly creamery credential crewelwork cribbage cribber critic
  crockery crofter crony cropper crossover croupier crowbar crucifixion crusade crustacean
  cryogenics cryonics cryptogram cryptographer cryptography crystallography cubbyhole cuber cubist
  cudgel cullender cultivar cumquat cuneiform cupboard cupidity cupola curare curate curator curer
  curfew curie curlycue currant current curry cursive cursor curvature custodian customer cutback
  cutey cutie cutlass cutlery cutlet cutoff cutout cuttlefish cyanide cybercafé cybernetics
  cyberpunk cybersex cyberspace cypress cystitis cytology cytoplasm cytosine czarism dabber dadaism
  dadaist daddy dagger daisy dalmatian damage damask damselfly damson danger daredevil darer darkie
  darter dasher dataset dater dative deacon dean dearie dearth deary debate debenture debility debit
  debris debtor debut decade decadent decaff decagon decal decathlete decay decease decedent
  decennial decibel decilitre decimal decimetre declamation declension decline declivity decoder
  decoherence decongestant decorum decoupage decoy decrease decree decrement decrepitude deerstalker
  default defeat defence defile defogger deformity degenerate deism delay delegate delftware
  delicatessen delight deluge demagogy demeanor demijohn demise demitasse democracy democrat
  demographer demography demolition demon dendrite deniability denier denim denitrification
  denominator dental dentin dentine dentist dentition denture denunciation deodorant department
  deposit depot depredation depressive deputy dequeue derelict dereliction dermatitis dermatology
  dervish descant descent descriptor desiccant design desire despite despoliation despot destiny
  destruction detail detective detention determinism detour detriment device deviltry devise dewclaw
  dewiness dewlap dexterity diabetic diacritic diagnosis diagnostician diagnostics diagonal diagram
  dialog dialysis diameter diaper diary diastole diathermy diatom diatribe dichotomy dickens
  dickhead dickie dicky dickybird dicotyledon dictionary diddly diddlysquat dielectric dietetics
  dietician dietitian difficulty digit dignitary dignity digraph dilapidation dilemma dilly
  dimension dimer diminution diminutive dimity dimmer dimwit dinar dinette dingbat dingo dinky
  dinner dinnerware diode dioxide diploid diplomat diplopia dipole dipsomania dipsomaniac
  directorate directory dirigible disability disarray disaster disbelief discard disciplinarian
  discography discord discount discourse discredit discrepancy discretion disease disfavor disfavour
  disgrace disguise disgust dishonour dishware disillusion disinformation disinterest disjuncture
  dismay dismount disparity dispassion dispatch dispensary display dispraise disproof disquiet
  disquietude disregard disrepair dissension dissent dissertation dissident dissolve distaff
  distaste distemper distillate distress district disuse ditty diuretic divan divestiture divide
  divine divisor dobbin doctor doctorate doctrine doeskin dogcatcher dogear dogie dogmatism
  dogmatist doings doldrums dollar dollop dolly dolmen dolor domestic donkey donor doodlebug
  doomsayer doomster doorman dopamine doper dopiness dormer dosimeter dosshouse dossier dotage doter
  doughnut dourness dovecot dovecote downcast downpour downshift downturn dozen doziness dragonfly
  dragster dramatics dramatist draper draughtsman dressage driblet driftnet drollery dromedary
  dropout droppings drover drubber druggie druggy dubber dubbin duckpins ducky duffer dugout
  dumpling dungeon duodecimal duopoly duper duplicate duplicity dustman dyestuff dynamics dynasty
  dysentery dyspeptic earbud earful earnest earnings earshot earth earthenware earwig easterly
  easterner eatable ebony echinoderm ecliptic ecology econometrics economics ecotourist ecumenicism
  edition efflux egalitarian egghead eggnog egocentric egoism egoist egomaniac egotism egotist
  eiderdown elderly electorate electric electrician electrode electroencephalograph
  electroencephalography electrologist electrolysis electroscope electroshock electrotype eleventh
  elocution email embankment embolisation embolization embrace emetic emotion empiricist empress
  enamelware encephalitis enchantress encore encounter encumbrance encyclical encyclopaedia
  encyclopedia endemic endive endoscope energy engram enjambment enmity enqueue ensign enterprise
  entire entity entomology entourage entrails entreaty entropy entry enuresis environment epicenter
  epicentre epicure epidemic epidemiology epidermis epidural epiglottis epigram epigraph epigraphy
  epilog episcopate epistemology epitome equilibrium equinox equipoise equitation equivalent
  ergonomics esthetic estrogen ethnocentrism ethnographer ethnography ethnology ethylene eugenics
  eulogy euphony eutectic euthenics eutrophication evangelical evangelism evangelist ewer exabyte
  exajoule exchange exchequer excise excision exclamation excursion exoplanet exorcism exorcist
  exosphere exotic expat expatriate experience expiry explanation exponentiation export expose
  expositor express expulsion extent external extoll extract exurbanite eyedropper eyeful eyelash
  eyelid eyeopener eyepiece eyesore fabric faction factory faggot fairway fairy fallacy falloff
  fallout falsie familiar family fanatic fanboy fancy fanfare fanlight fanny fanzine farmstead
  farrier farrow farthing fathead faultfinder favourite feed feeder feedlot felony fentanyl fester
  festival fetish fibroid fibrosis fifer figurine filly final finale finance financier finery
  fingerling finial finish firearm firebox firefly firer firmament firmware first firth fiscal
  fishmonger fission fistful fitment fiver flagellate flagman flamethrower flapper flatware fleabag
  fleapit fledgeling fleshpot florist flourish flower flowerpot flunky fluoride fluorocarbon
  fluoroscope fluster flycatcher flyover flypast flysheet flyswatter flyway flyweight fogy foldout
  folkway fondant footlights foppery forage forager foreleg forensics forgiveness forkful
  formaldehyde format former fortitude fortress fortune forty forward foundling foundry fourposter
  fourscore foursquare fourteen foxfire foxglove foxhole foxtrot franchise fraternity fratricide
  freakout freebooter freeman freeware freeway friar frogman frontier fuckhead fugitive fundamental
  fundraiser funeral funfair fungicide funicular furlong furlough furor furore furrier furring
  furrow fury fusee fusileer fusilier fusillade fusspot fustian gabfest gadder gadfly gadget gaffer
  gaiter galaxy gallant galleon gallery galley gallop gallows galvanism galvanometer gambit gamester
  gangbusters gangway garage garbage garden garfish garland garlic garnet garret garrote garrulity
  gasholder gasometer gastronome gastronomy gastropod gatecrasher gator gaudy gauntlet gazer gazette
  gelcap gelignite gemmology gemology general generic genesis genetics genie genitals genitive
  genocide gentian gentile gentry geodesy geographer geography geology geomagnetism geometer
  geometry geophysicist geophysics geosyncline geriatrician geriatrics germicide gerontology getaway
  gibber gibbet giblet gigagram gigahertz gigawatt gillie gingivitis girder girlie girly giveaway
  giver glacier glassblower glassware glazier gleanings globetrotter glossy glower gluten glutton
  gluttony glycogen gobbet goblet gobstopper godchild goddaughter godfather godhood godmother
  godparent godsend godson goldenrod goodbye goodie goods goodwill goody googly goth grammar
  gramophone grampus granary grandad grandam granddad grandson granite grannie granny granola
  graphics graphite graphology gratitude gravedigger graver gravimeter gravy greaser greenfly
  grenadier grievance grimace gristmill gritter grotesque groundhog groundnut grouper groupware
  grubber gruelling guarani guarantee guarantor guaranty guardian guesstimate guilder gully gumball
  gumboot gumdrop gunmetal gunny gunnysack gunship gunslinger gunwale gutter guttural guzzler
  gymnosperm gymslip gypster gypsum gyroscope hacker haematology haemoglobin haemophilia
  hairsplitter halal haler halfwit halite halitosis hallway halogen halter hamburg hamlet hammer
  hammock hamster hamstring handbag handbarrow handout handover hangar hangout hangover hankie hanky
  hardhat hardware harlotry harmonics harmony harpy hashish hashtag hatbox hatcheck hatemonger
  hatred hatstand haulier haven hawser hawthorn haymow hayrick hayride hayseed hazer headbanger
  headset headshrinker health hearth heathen heaven heavy hectometre hedgehog hegemony heliotrope
  hellcat hellion hematology hemlock hemmer hemoglobin hemophilia heptagon heraldry herbicide
  hereafter heredity heresy heretic heritage heroics hessian heterodoxy heterogeneity hexagon
  hexagram hexameter hickory hideout hider hierarchy hieroglyph highboy highway hilarity hillbilly
  hindrance hinter hinterland hipbath hipness hippie hippocampus hippodrome hippy hipster hireling
  histogram histology historiographer historiography histrionics hoarfrost hobbit hobby hobgoblin
  hobnail hoedown hoer hogan hogback hogtie hogwash holdout holdover hologram holograph holography
  holy homage homeboy homeopath homeopathy homeostasis homespun homestead homicide homie homily
  hominess homoeopathy homogeneity homograph homology homonym homophobia homophone honer honey
  honeydew honeypot honeysuckle honkie honky honor hoodie hooker hooky hooter horizontal hornblende
  horology horoscope horsebox horseshit hosanna hosier hosiery hospital hostage hostile hotbed
  hotbox hotdog hotelier hotfoot hothead hothouse hotkey hotline hotplate hotpot hotshot hotspot
  hottie houseboy houselights houseman housewares howdah hoyden hubbub hubby huckster huller human
  humanitarian humbug humdinger humdrum humility hummock humor humoresque hundredweight huntress
  husker husky hydraulics hydrofoil hydrogen hydrology hydrolysis hydrometer hydrometry hydrophobia
  hydroponics hydrosphere hygrometer hyperbola hyperbole hypercube hypermarket hypermedia
  hyperparathyroidism hypertensive hypertrophy hypnosis hypnotic hypnotism hypnotist hypocrisy
  hypocrite hypodermic hypotenuse hypothesis hypothetical hysterics iceberg icebox icebreaker icecap
  iconoclast iconography ideogram ideograph ideology idolater idolatress iffiness illusion immigrant
  immovable impact impala impasse impasto impedance impediment imperial implant import impost
  imposter impostor imposture impress imprint impulse impunity inaugural inboard inbox incantation
  incense incentive incertitude incision incisor incline income incoming increase incredulity
  incumbent incursion indent indie indigent indigestion indignation indignity indiscretion
  individual industry inevitable infamy infantry infarction infelicity infernal infield infighter
  infighting infinitesimal infinitive infinitude infirmary infix inflexion inflorescence inflow
  influence influx infomercial informatics infraction ingenuity ingot ingrate inhalator injunction
  inkling inlet inmate innards innocent inpatient input inquest inquietude inroad inrush inseam
  insect insectivore inseparable inset inside insider insight insobriety insole instant instar
  instep instrument insurgent intake integer integral integrity integument intent interest
  interleukin interloper intermediary intermezzo intern internet interoperate intersex intervention
  intimate intoxicant intranet intravenous invariant inventory inverse investiture invocation
  invoice ionosphere ironmonger ironware irony irreligion irresolution isobar isometrics isomorphism
  isotherm isotope jabber jackal jackdaw jackpot jamboree japan jargon jawbreaker jawline jetport
  jetty jiffy jigger jigsaw jingoism jitterbug jobber jobshare jockstrap johnnycake jolter josher
  journalese jubilation jukebox junker junkie junky jurist kenning keybinding keynote keypad
  keypunch keystone keyword kickoff kidder kiddie kidskin killjoy kilohertz kilter kinase kindred
  kinematic kinematics kinetics kinfolk kingpin kipper kissoff kissogram kitbag kitchenware kith
  kitten kitty kleptomaniac knacker knackwurst knapsack knavery knickerbockers knockabout knockdown
  knockoff knockout knockwurst knuckleduster labial laboratory lackey lacteal ladder laddie lady
  ladybug lamasery lament lampoon lamprey landlubber landowning landscape lankness laparotomy
  lapidary lappet laptop lapwing larder largess lassie lassitude latecomer lateral lath lather
  latitude latter lavalier lavatory lavender lawbreaker lawbreaking lawgiver laxative layer layette
  layman layoff layout layover laywoman lean leather leaven lecher lechery ledger leer leeway leftie
  leftover legacy legal legalese legate legatee legation legend leggin leghorn legion legman legroom
  legwarmer legwork lemonade leprosy letdown letter letterbox leucotomy levier levity levy libation
  libber liberal library librettist liftoff ligature lignite lilliputian limber limeade limerick
  limey lineage lineament linen lingual linker linkman liquorice litany litchi literate literature
  lithograph lithography lithosphere litter littoral liturgy livelong liver liverwort liverwurst
  loaner loansharking lobber lobby lobotomy lobster local lockout locomotion locomotive locoweed
  lodestar lodestone logic logistics logjam logoff logout lolly lollypop longevity longitude
  longshoreman lookalike lookout loonie losings lotion loudhailer lovely lovey lowboy lowbrow
  lowdown lowlife lugger lughole lullaby lumberman lumpectomy lumpenproletariat lunacy lunatic
  lunchbox lungful luster lutanist lutenist lymphocyte lyric macrobiotics madcap madhouse madman
  madrigal maggot magic magnet magpie maiden maillot maintenance maintop majoritarian makeover
  malachite maladjustment maladministration malady malamute malaria malarkey malcontent malformation
  malice mallard mallet mallow malocclusion malpractice maltose malware mammal mammogram mammography
  mammoth mammy manatee mandate mandrake mandrill manger mangrove manic manicure manner manoeuvre
  manometer manor manpower mansard manslaughter manual manure mapmaker marabout marathon marchioness
  margin mariachi mariner marionette markdown marlinespike marlinspike marmot marquess marquetry
  marquise marrow marshal marshmallow marsupial marten martensite martin marzipan masquerade massage
  masseuse mastectomy master mastic mastitis mastoid mater material maternity math mathematician
  mathematics matriarch matriarchy matricide matriculate matter mattins mattress maximum mayday
  mayflower mayfly mayhem maypole mealybug means meanwhile mechanics median medicaid medical
  medicament medicare megabucks megacycle megagram megahertz megalith megalomania megalomaniac
  megaphone megastar meiosis meltdown memorial memory memsahib menace menage mendacity mendicant
  menfolk meningitis menopause menses mensuration menswear mention mentor meridian meritocracy
  mesomorph mesosphere message metabolism metabolite metacarpal metal metallurgy metamorphism
  metamorphosis metastasis metatarsal metathesis meteor meteorology meter methamphetamine methyl
  metrics metropolitan mickey microbe midden middle middy midget midland midlife midrib midriff
  midsection midshipman midsummer midtown midwife midyear milady mildew military milksop millage
  miller millet millilitre millimetre milliner million milometer mimeograph minaret mince minder
  mindset mineral mineralogy minestrone miniature minibar minicam minimum minion minister ministry
  minnow minor minster minuteman mirage misanthrope misanthropy miscegenation miscellany misery
  mishap misogamy misprision missal mission missis missive missus mister mistral mistress miter
  mitosis mitten mizzenmast mnemonics moan modern moisturiser moisturizer molasses molester
  molluscan molluskan molly mollycoddle mommy monastic moneybox moneygrubber moneygrubbing
  moneylender mongolism mongoose monochrome monoclonal monogamy monogram monograph monolingual
  monolith monolog monomaniac monomer mononucleosis monopoly monorail monotheist monotony monstrance
  montage moonscape moorhen moper moppet morphology mortician moth mother motherfucker motion motive
  motley motorman motorway mountaintop moviegoer mudflap mudflat mudpack mudroom mudslinger
  mudslinging muggins mugshot muleskinner muleteer mullion mummer mummery mummy munchkin musette
  music musicale muskie muskrat mustache muster mutagen mutant mutter muttonchops mycology
  myocardium myopia myxomatosis nanny nanometre nanotube napkin napper narcissism narcissist
  narcosis narcotic nativity navy naysayer nearside neckerchief necrology necromancy necrophilia
  necrosis neocolonialist neocon neonate neoplasm nephropathy netbook network neurology neurosis
  neurotic neutral newborn newcomer news newton nicety nicker nightie nighty nihilism nihilist
  nimbus nimrod ninepin nineteen nipper niter nitrate nitrogen nitwit nobody noggin nonagenarian
  nonclerical nondescript nonesuch nonoccurence nookie nooky northerly nosegay notary notelet
  nothingness notion nowhere nubbin nucleoside nucleotide number nuptials nutcase nuthouse nutmeat
  nutmeg nutpick nutriment nutter nymphomania nymphomaniac oatcake oatmeal obscurantism obscurantist
  obstetrician obstetrics oceanographer oceanography octagon octogenarian octopus ocular oculomotor
  odds oenology oestrogen offal offence offer offertory offhandedness office offset offshoot offside
  offspring oilcan okay oldie oldster oleomargarine oligarchy oligopoly omnibus oncology oncoming
  ontogeny ontology operand ophthalmology opinion opioid optician optics optometry orality orangeade
  oration oratory orchid ordination organdie ornithology orthodontics orthodontist orthography
  orthopaedics orthopedics osmosis ostentation osteopath osteopathy osteoporosis outbox outdoors
  outlet outlier outrigger outset outskirts ovenware overall oxalate oxidase oxygen oxymoron
  pacifist paddock paddy paediatrician paediatrics pagan pageant palace palate palaver paleographer
  paleography paleontology palette pallet pallor palmtop panache panama panegyric panic panier
  pannier pantheist panther pantie panties pantomime pantry panty papacy papist pappy parable
  parabola parade paradise paragon paragraph paralegal parallelogram paralysis paralytic paramedic
  parameter paramour paranoid parapet paraphrase paraquat parasite parasol paratroops parchment
  pardon paregoric parent paresis parish parishioner parity parkway parlance parlay parley parlour
  parody parricide parrot parry parsec parser parsimony parsnip parson parthenogenesis partitive
  party pascal passion passive pastern pastor pastrami pastry pasture patent paternity path
  pathfinder pathogen pathology pathos patriarch patriarchy patrician patricide patriot patronymic
  patter pattern patty pawpaw payable payback payoff payola payout payphone paywall peacock peafowl
  peahen peanut peashooter pecker pedagogy pederasty pediatrician pediatrics pedometer pedophilia
  peer peeress peewee peewit pelican pellet pelmet penance penchant pendent penfriend penitentiary
  penman penmanship pennant penny penology pentagon pentagram pentameter pentathlete penthouse
  penultimate penumbra penury peony pepper pepsin peptic peptide percussion pericardium perigee
  perimeter periodontics peripatetic periscope perisher peristyle peritonitis periwinkle permafrost
  permanent permittivity peseta pessary pessimism pessimist petal petawatt petite petition petrology
  petty pharmaceutical pharmaceutics pharmacology pharmacy phaseout phenobarbital phenomenology
  phenotype phial philippic philology philosopher philosophy phonetician phonetics phoney phonics
  phonograph phonology phony phosphorus phosphorylation phrenology phylogeny physic physician
  physics physiognomy physiography physiology pianist piaster pickaxe pictogram pictograph pictorial
  piebald piecrust pier pigeon piggyback pigment pigpen pigsty pigtail piker pillage pillar pillion
  pillory pinfeather pinion pinkie pinky pinny pinpoint pinsetter pinyin pioneer pipette pippin
  pipsqueak pitapat pitchblende pitchman pitfall pith pithead pittance pity pixie pixy placer
  plagiarism plagiarist plankton plantation platelet platform platitude platter platy platypus
  playboy playgoer playoff plebeian plenary pleurisy pliers plumber plummet pneumococcus pockmark
  poetaster pointillism pointillist poison polecat polemic polemics police policy poliomyelitis
  polish politician politics polity pollack pollard pollen pollock polyethylene polygamy polygon
  polygraph polymath polymer polynomial polyphony polyunsaturate pomade pomegranate pommy pompom
  pongee pony poorboy popover popper poppet poppy porker porky pornographer pornography portable
  portal portcullis portent portfolio portion positive positron postdoc posterity postie postilion
  postillion posture posy potable potash potentate potential potherb potion potluck potpie potsherd
  pottage potter pottery potty pragmatics pratfall preamble precancel precision precocity
  precognition precursor predator predicate prefab preface prefix pregame prehistorian prehistory
  prekindergarten prelate premed premier premise premiss premix premolar premonition preoccupation
  preposition preppie preppy prepuce preregistration prerequisite presage presbytery preschool
  prescript present presentiment preserve pressman preteen pretence pretend pretense preterite
  pretext preview prevision prier priest primary primate primitive primogenitor prince princess
  printout prior prioress prisoner probate probity procedure proclamation proconsul procurator
  prodigal prodigy produce product proffer profile profit profligate profundity profusion progenitor
  progeny prognosis prognostic program programmable programme prolapse proletarian prolog
  promiscuity promise pronominal pronunciation propane propensity property proportion propulsion
  prorogation prosody prostate protectorate protest protocol proton protoplasm prototype protozoan
  provenance provender proverb provocation prowess proxy prudery pseudonym psychobabble
  psychokinesis psychology psychopath psychopathy psychosis psychotic pterodactyl public publication
  pucker pudding puffer pullet pulley pullout pullover pulpit pumper pumpernickel pumpkin punchbag
  puncheon pundit punnet puppet purebred purgatory purist puritan purser pushover pushpin pussy
  putdown putout puttee putty pyrite pyrotechnic pyrotechnics quadrant quadratic quadratics
  quadrature quadruplicate quagmire quantitation quantity quarter quartette quatrain quickie
  quintessence quintuple quintuplet quipster quittance racegoer radar radial radian radical
  radiology radioscopy radish ragamuffin ragout ragtag ragtime ragwort raillery railway ramie ramjet
  rampart rangefinder ranger rapacity rapier rappel rapport rapscallion raptness raptor rarebit
  rasher ratbag rater ration rational rationale rattan rattrap ravage raven razor reactance reading
  readout ready reafforestation reagent realtor realty reanalysis rearmament reason reassembly
  reauthorise rebate rebel rebuff rebus recap recapture receivables recessive recheck recitative
  reclamation recognition recoil recompilation recon reconciliation reconfigure reconquest record
  recourse recursion recyclable red redact redcap redcurrant redial redneck redoubt redress redskin
  reductase reefer reentry reeve reflex reform refrain refund refuse regent regicide register
  registrant registrar registration registry regular rehash relaunch relay release remark rematch
  remit remonstrance remorse remote remove render rendition renunciation reoccupation repair
  reparation repartee repast repatriate repeal repeat repercussion repertory repetition replica
  reply report repose repository reprisal reproach reprobate reprogramme reproof reptile republic
  repulse request resale rescission research reserve resin resolve resorption resort respirator
  respite restitution retail retention retest retinoblastoma retort retreat retribution return
  reunion revelation revenue reverie reverse revery review revise revocation revolt reward
  rhinoceros rhinoplasty ribber riboflavin riches rickrack rigor ringgit ringlet ripoff ripper
  ripsaw riptide rival river roadie roadster robocall roguery rollerblading rollmop rollover
  romantic rookie rooster rooter rootkit rosary rosemary rotary rotgut rotogravure rotor rotter
  roughage roundabout rover rowan rubber rubbish rubdown rubric ruby rucksack rudder ruffian rugger
  rugrat rummage rummer rummy rumormonger rumourmonger rumpus rundown runlet runoff runway rustic
  sabbatical sabotage sachem sacker sacrament sacristan sacristy sacrum saddler sadism sadist salary
  salmon saltbox saltshaker salutatorian salutatory salver sanctity sandal sandhog sandlotter
  sandpiper sanitarian sanitation sapling saprophyte saucer saurian savage savant savings savor
  savory sawbones sawfly saxophone scabies scamper scandal scandalmonger scanty scapegoat scapegrace
  scaremonger scarlet scatology scatter scenarist schizophrenic schoolkid schussboomer sclerosis
  scorcher scrapie scratchpad screed scrimmage scrumpy scrunchy scullery scullion scumbag scupper
  scurrility seafarer seafaring seafloor seafront seagull seaman seascape season seawall secant
  secret secretary section sector sedan seed seeker seesaw seismograph seismography seismology
  selectman selenographer selenography selfie selloff sellout semantics semibreve seminary semiotics
  senate senator sendoff sentence sentiment sentry septette septicaemia septicemia sequence
  sequestration serenity sergeant series serigraph servitude servomechanism servomotor session
  setback setsquare settee seventeen sewage sexology sexpot sextant sextette sexton sextuplet
  shakedown shakeout shaman shammy shampoo sharecropper shareware sharpshooter sheepherder sheikhdom
  shimmer shimmy shindig shinny shinsplints shithead shoddy shogunate shortage shorty showbiz
  showdown shower showman showoff shutdown shuteye shutoff shutout shutterbug shyster sibling sibyl
  sickie sickout sidebar sideman sidewinder signature signor signore silents silly silvan silverware
  simian similitude simmer simony singlet singular sinology siree siren sisal sissy sitar sitemap
  sixshooter sixteen skeptic sketchpad skewbald skewer skibob skinful skullduggery skycap skylight
  skyscraper skywriter slattern sleazebag sleazeball sledgehammer sleepover slicker slobber slowdown
  slumdog slurry smallpox smarty smartypants smattering smithy smoothy snicker sniveler snobbery
  snooker snowblower socialite sociology sociopath sockeye sodomite sodomy sofabed softie software
  softy solace soldier solecism solicitude solidarity solitary solitude somebody someone somewhere
  sonar songfest sonnet sonny sonogram sonority soothsayer soothsaying sophism sophist sophisticate
  sophistry sortie soubriquet soundalike soundbar soundscape south southerly southern southpaw
  soybean spaceman spadeful spammer span spanner spareribs sparrow spastic spatter speakeasy special
  specie species specimen spectrometer spectroscope speedometer speleology spelldown spelunker
  spermicide spheroid spiderweb spillover spinoff spiral spittoon splashdown splayfoot splinter
  spoonerism spritzer spryness spyware squeezebox stagflation stagger stakeout stanchion standoff
  standout starling startup starveling static statics station statistic stature steady stemware
  stenographer stenography stenosis stepdad stepmom stethoscope stetson stickleback stickler
  stinkbug stockade stoneware stopgap stopover stopper storey story strategics stratosphere
  streetcar strikebreaker strikeout stripling strumpet student study stupefaction styptic subarea
  subbasement subbranch subcategory subconscious subdomain subdominant submarine subordinate subplot
  subprofessional subscript subsidy substance subteen subtenant subtext subtopic subversive subway
  succession sucrose suffragan suitor summary summer sunbath sunbed sunbelt sunblock sundeck sundown
  sundries sunscreen sunset superego superfluity superlative superman supermom supervention
  supplement suppliant supply support suppository surety surface surgery surroundings surveillance
  swagger swashbuckler swashbuckling sweetbriar sweetbrier sweetie sylvan synagog syndicalism
  syndicalist syndicate synergy synonymy synthetic tabby tablet tableware tabloid tabor tachograph
  tachometer tachycardia tactic tadpole tagger tagline tailor takeaway takeoff takeout takeover
  takings talisman talkie tally tamale tanager tangent taper tappet target tarmac tarmacadam tarnish
  tarsal tartan tartar tatter tattie tautology taxicab taxidermy taxonomy teabag tealight tearaway
  tearjerker techie technical technician technobabble technocracy technocrat technology technophobe
  tectonics ted teddy teenager teenybopper teepee teetotaler telecast telegram telegraph
  telegraphese telekinesis telemeter telemetry teleology telepathy teleplay teletext teletype
  televangelism televangelist teller telly temper tempera temperament temperature tempest template
  temporal temporary temptress tenacity tenant tendency tendinitis tendon tenner tenpin tenterhook
  terahertz terawatt termagant terminal termite ternary terrier terrycloth testament testate
  testator tether tetrameter texture theatergoer theatregoer theocracy theodolite theology theorem
  theoretician theosophy therapeutics theremin thermal thermometer thermostat thingummy thingy
  thirtieth thistledown thoroughbred thousand thraldom threepence threescore threshold thrombolytic
  throughput ticker tickler ticktacktoe tiddlywink tiddlywinks tidings tidy tiebreak tiebreaker
  tights tightwad timeout tincture tinker tintinnabulation tintype tinware tippet tiptop titan
  titbit titian titmouse titter titty toady toasty toddy toecap toehold toerag toffy toilette token
  tollway tombola tomboy tomcat tomfoolery tomography tomtit tonearm tonnage toolbar tooter topee
  topiary topic topographer topography topology topside tornado torrent tosser total totalitarian
  touchdown tournament tower towhead toxicology toyboy tracery tracheotomy traction tradeoff
  tradition trainman trainspotter tramcar transducer transplant transponder transport transpose
  transverse transvestism transvestite trapezoid trashcan travelog travesty treasury treatise treaty
  trefoil trepidation triage triangle triathlete tribulation tribunal trichina tricolour tricycle
  trident trifocals trigger trigonometry trilateral trillion trilobite trilogy trimaran trimester
  trinitrotoluene trinity triplet triplicate tripod triumvirate trivet trolly trooper tropic tropics
  troposphere trouper truant trumpery truthiness tryout tsarism tuber tuberculosis tucker tufter
  tummy tunic tunny turbofan turbojet turboprop turnabout turner turnkey turnoff turnout turnover
  turnstile tutor tweezers twelvemonth twentieth twinset twitter typhoid typographer typography
  tyranny tzarism ultimatum umbilical umpire unanimity underarm underdog undergrad underling
  undertow undies unicorn union unison unity univalve universe unseen upbringing updraught upheaval
  upkeep upper upperclassman uppercut upright uproar upset upshot upstairs upstart upswing upthrust
  uptick upturn urinal urology utilitarian utility vagary valediction valence valise vampire vandal
  vanguard vanity vapor varlet varmint varsity vasectomy vassal vassalage vegan vegetarian veggie
  veggieburger velar venireman venture verity version vestal veteran vicar victory viewfinder
  vigilante villainy vinegar vinyl visage vision visor visual vitals vitamin vivacity vivisection
  votary wadding wager waggery waggon waggoner wainwright waitress walkabout walkaway walker walkout
  walkover wallaby wally wannabee wanton warbonnet warden wardress warehouse warfare warhead
  warhorse warlock warlord warmonger warmongering warmth warrant warren warthog washables washout
  waterbed watercress wattage waybill wayfarer wayfaring wealth webcam weblog webmaster webmistress
  wedlock weed weekend weepie weightlifter weightlifting weirdie wellie welly welter westerly
  western wetback whacker whammy wheelbarrow whereabouts wherewithal whinny whippersnapper whippet
  whippoorwill whisker whisky whiteout whizkid whoopee whopper wicker widower wigeon wigging wiglet
  wildcat wilderness willie willies willpower willy windbag windbreaker windcheater windjammer
  windrow wingding wingnut wingtip winnow wiseguy wisher withers witness witticism wizardry wolfram
  woodbine woodcarver woodlot woodpecker woofer woolie wooly wordage workman workout worktop wryness
  wussy xenophobia xerography xylophone yeomanry yesteryear yuletide yuppie yuppy zaniness zealotry
  zed zigzag zillion zinger zookeeper zoology zoophyte)
  (N $AMEND (WHOLE PLUS) ($COST -4)))
((billion forty fourteen million nineteen seventeen sixteen thousand trillion) (NUM $AMEND (WHOLE PLUS) ($COST -4)))
((aboard about across along alongside amid amidst around astride atop before behind beside besides
  between despite inside per throughout within without)
  (PREP $AMEND (WHOLE PLUS) ($COST -4)))
((anybody anyone anything everybody everyone everything nobody oneself somebody someone something) (PRON $AMEND (WHOLE PLUS) ($COST -4)))
((because before unless) (SCONJ $AMEND (WHOLE PLUS) ($COST -4)))
((abandon abase abash abate abet abide ablate abolish abound abridge absent abut acerbate achieve
  adumbrate advertise agitate alien alight aliment aline alliterate ally amass amaze ambition
  ameliorate amend amortise amortize amount amplify amuse anaesthetise anaesthetize anagram
  anathematise anathematize anglicise anglicize animadvert animate anodise anodize antagonise
  antagonize antedate antic apply appropriate aquaplane aquatint archive arouse arrive ascend
  ascribe asphalt aspirate aspire assail assess assist astonish atone atrophy audition authorise
  authorize automate automatise automatize average avoid avouch avow await awake award baby babysit
  backcomb backtrack badger badmouth balance bandage bandy baptise baptize barbarise barbarize
  barber bargain barhop barnstorm barrack barrage beacon beatify beaver bebop becalm bed bedeck
  bedevil bedim bedraggle befog befoul beggar begin begrudge beguile behave behove belabor belabour
  belay beleaguer belie belittle belly belong bemire bemoan bemuse berate bereave beseem beset
  besiege besmear besot bestir bestow betide betoken betray betroth bewail beware bewilder bewitch
  biodegrade birdie bisect bitter blackleg blandish blockade blubber body bottom bower brainwash
  braise brandy bray brigade browbeat buckram budget buffer bugger bulldoze bullshit bully bunker
  burden burgeon burlesque burnish burrow bury busy butcher butter butterfly button buttress cabal
  cabbage cablecast caddie caddy canal cannonade canopy canter canton canvas caper capsize careen
  career caress caricature carmine carpenter carpet carpool carry cartoon caseharden cashier catnap
  causeway caution celebrate censor censure center certify chance character charbroil charter
  chasten chastise chatter cheapen chequer chicane chicken chitchat chivy chloroform christen
  circumcise circumscribe circumstance circumvent clamor clarify clinker cloture coauthor cocoon cod
  cogitate cohabit cohere coincide collaborate collapse collar collate collide collocate colour
  commandeer commence communicate compact companion company compare compass complain complexion
  complicate comply compose composite comprise concatenate concede concentrate concert conciliate
  concord concur concuss condole condone conduce conduct confection confess configure confine
  confiscate conform confound confront confuse conga congeal congest conjoin conjugate connive
  connote conscript consent conserve consider consign consist console consolidate consort conspire
  constipate constrain consummate contact contemplate contend content contest contort contour
  contract contribute converge converse cooper cooperate coordinate copper copulate copy corner
  cornice cornrow cosset costar cotton countenance covenant cover covet cower cozen crater crawfish
  credential cremate crowdfund crusade cudgel culminate cultivate curate curry curtail customise
  customize dally damage damask dampen deactivate deaden deadpan debar debark debase debate
  debilitate debit debrief debug debunk debut decaffeinate decamp decant decapitate decay decease
  decide decimate decipher declaim decline decode decommission decompose deconstruct decoupage
  decouple decoy decrease decree decrement decry dedicate deduce deduct deepen deescalate deface
  defalcate defame default defeat defence defend defile define deflower defog defoliate deforest
  deform defraud defray defrock defrost degenerate degrade deice delay delegate deleverage
  deliberate delight delimit delineate deliver delouse deluge demarcate demean demise demist demob
  demodulate demolish demonetise demonetize demoralise demoralize demote demotivate denature
  denominate denote denounce denuclearise denuclearize denude deny deodorise deodorize depart
  deplane deploy depolarise depolarize depoliticise depoliticize depopulate deport depose deposit
  depress deprogram derail derange deride derive desalinate desalinise desalinize descant descend
  describe descry desecrate deselect deserve design designate desire desist deskill desolate despise
  despoil detach detail determine detest detonate detour detract devastate devise devote diagram
  diaper dicker dilate dillydally dilute dimension diminish dingdong dinner disable disabuse
  disaffect disaffiliate disafforest disappoint disarray disassociate disband discard discern
  disclose discolour discomfit discommode discompose disconcert discord discount discountenance
  discourse discover discredit discriminate discuss disembody disencumber disfavor disfavour
  disfigure disfranchise disgorge disgrace disgruntle disguise disgust dishonour disillusion
  disincline disinherit disinter dislocate dismantle dismay dismember dismiss dismount disorientate
  disown disparage dispatch dispel dispirit displace display disport dispose dispossess dispraise
  disquiet disregard disrobe dissect dissent dissever dissimulate dissipate dissolve distemper
  distend distill distort distract distress distribute district disunite disuse diverge divest
  divide divine doctor dogear doggone dollop dominate domineer donate download downplay downshift
  dramatise dramatize dumbfound duplicate earth eavesdrop efface effuse electioneer electrify
  electrocute email emanate embark embed embody embolden emboss embrace embroider embroil emend
  emigrate emphasise emphasize enamor enamour encamp encapsulate enchant encompass encore encounter
  encrypt encumber encyst endear endue endure enfeeble enfold enforce enfranchise engage engender
  engross engulf enjoin enjoy enlighten enlist ennoble enquire enrapture enroll ensconce ensue
  ensure enthral enthrall entreat envenom envisage envision eradicate euthanize evangelise
  evangelize exact exalt examine exasperate excavate exchange excise excite exclaim excommunicate
  excrete exculpate execrate exert exhale exhilarate exhume exonerate exorcise exorcize expatriate
  expectorate expel experience explain explicate export expose expostulate expound express
  expropriate expurgate extort extract extradite extrapolate extricate fabricate facepalm facilitate
  faggot famish fancy farrow fasten fecundate feed fester fibrillate finance financier finish fixate
  flagellate flameproof flatter flourish flower fluster forage forebode foreclose foreordain
  foreshadow forestall forgather format formulate fornicate forward foxtrot franchise fraternise
  fraternize freeload furlough furrow fusillade gainsay gallivant gallop galvanise galvanize garage
  garden garland garrote gatecrash gazette general generate gentrify geocache gibber gibbet
  globalise globalize glower goosestep gratify gravitate grimace guarantee guaranty guesstimate
  gutter gyrate habituate halter hammer hamstring handpick hanker happen hasten headhunt headquarter
  hearken hearten hedgehop heighten henpeck hightail hinder hobnail hobnob homestead homogenise
  homogenize honey honor hoodwink hotdog hotfoot huckster humbug humiliate humor hunker hypertrophy
  hypnotise hypnotize hypothesise hypothesize illustrate imbed immigrate immolate impact impair
  impale impanel impart impeach impel impend imperil impersonate implant implicate implode implore
  imply import impose impound impoverish impress imprint imprison improve improvise impulse
  inaugurate incapacitate incarcerate incense incinerate incise incite incline inclose incommode
  incorporate increase incriminate incrust incubate inculpate incur indent indicate indite
  indoctrinate induce induct indue indwell infest infill infiltrate infix inflame influence infold
  inform infringe infuriate infuse ingrain inhabit inhale inhere innervate innovate input inquire
  inscribe inset insinuate insist inspire inspirit instal install instantiate instate instill
  instrument insure integrate intend intercede interest interfile interlace interlard interline
  interlope intern interpolate interpose intersect intimate intimidate intone intoxicate intrench
  introduce intrust inundate invent inventory invest investigate invigilate invigorate invoice
  irradiate irrigate irritate isolate jabber japan jaywalk jigger jigsaw jitterbug justify keelhaul
  keynote keypunch kidnap kipper kitten knacker lacerate ladder laden lallygag lambast lambaste
  lament lampoon landscape lateral lather lavish layer lazy lean leather leaven leer legislate
  lengthen letter levitate levy ligature liken limber linger liquidate listen lithograph litter
  liven lobby lollygag lyric macerate madden madrigal mainline malinger manage mandate manicure
  manoeuvre manure marinate marry marshal masquerade massage master masticate matriculate matter
  mature maunder medicate megaphone menace mention mentor message metabolise metabolize metal meter
  middle midwife mildew militate mimeograph mince minister minor miter moan mobilise mobilize
  modernise modernize modify modulate molder mollify mollycoddle monogram mother motion motley
  moulder muckrake muster mutate mutter narcotise narcotize neaten network nicker nitpick nitrate
  nonplus notify nullify number offend offer officiate offset okay operate organise organize ossify
  outfox outgun overwhelm pacify paddock palaver palliate palpate palpitate panic pantomime parade
  paragraph paraphrase parboil pardon parent parenthesise parenthesize parlay parley parody parrot
  parry partake party pasteurise pasteurize pasture patent patter pattern peer pellet pepper pervade
  pester petition petrify philander phoney phony pickaxe piggyback pigment pillage pillory pinion
  pinpoint pioneer pith pity placate plagiarise plagiarize platform playact plummet pockmark podcast
  poison polarise polarize police polish politicise politicize pollard pollinate pollute polygraph
  pomade ponder pony portend portion portray possess postdate postpone posture potentiate potter
  preamble precancel precede predate predecease predesignate predestine predicate predispose
  predominate prefab prefabricate preface prefigure prefix premeditate premier premise premiss
  premix preordain prepackage prepare preregister presage prescribe present preserve preside presort
  pretend pretest prettify prevaricate prevent preview probate proclaim procure produce profess
  proffer profile profit program programme prolapse proliferate promise promote propagate propel
  propitiate proportion propose propound prorate prorogue proscribe prosecute protest protract
  pucker punish pupate pussyfoot putrefy putty quadruplicate quarter quicken quintuple ramify rappel
  rarefy ratify ration ravage raven ravish razor reabsorb reacquaint reacquire react readdress
  readopt ready realise realize reanalyse reanalyze reapply reappoint rearrange reascend reason
  reassert reassess reassign reassure reattach reattain reattempt reauthorize rebate rebel reboil
  reboot rebuff rebut recant recap recapitalise recapitalize recapitulate recapture recede recharter
  recheck rechristen recirculate recite recline recognise recognize recoil recollect recolonise
  recolonize recolor recolour recombine recommence recommend recompose recompute recondition
  reconnect reconsign reconstitute recontact recontaminate reconvene recook record recoup recover
  recreate recriminate recross recrystallise recrystallize recur redact redecorate redeem redefine
  redeliver redetermine redial redirect redissolve redistrict redivide redress reduce redye reedit
  reeducate reembark reembody reemerge reemphasise reemphasize reemploy reenforce reengage reenlist
  reenter reequip reestablish reevaluate reeve reexplain reexport refactor refashion refasten refile
  refinance refine refinish refold reforge reform refortify refrain refresh refuel refund refurbish
  refuse regain regale regather regenerate register regrade regurgitate rehabilitate rehang rehash
  rehearse rehire reincarnate reincorporate reinfect reinflate reinforce reinoculate reinsert
  reinspect reinvent reinvest reinvigorate rejig rejigger rejudge relabel relaunch relay release
  relegate relent relight relist relive relocate remain remap remark remarry remaster remeasure
  remelt remember remigrate remind remit remix remold remortgage remould remove render renegotiate
  renominate renovate renumber reoccupy reoccur repack repackage repair repatriate repave repeal
  repeat repel repent rephotograph rephrase repine replace replicate reply repopulate report repose
  repossess reprehend represent repress reprice reprise reproach reprobate reproduce reprogram
  reproof reprove repulse request require rerecord reroute resample reschedule research resent
  reserve resharpen reside resign resist resize resolve resonate resort resound resow respell
  respire respite respray restaff restitch restore restrain restrengthen restudy restyle resubscribe
  resupply retail retest retire retort retouch retract retreat retrench retrieve retrofire
  retrograde return retweet retype reupholster reveal reverse review revise revitalise revitalize
  revive revolt reward rewarm rewash reweave rewed reweigh rewind reword rework rezone rightsize
  rival robocall rotate rubber rubbish rubric rummage rumpus sabotage salivate sanitise sanitize
  saturate savage savor scamper scapegoat scarper scatter schematise schematize scrimmage scupper
  season secrete section seed seesaw sensitise sensitize sentence sequence serialise serialize
  shampoo sharecrop shimmer shimmy shinny shoplift shortchange shower sightread simmer situate
  skewer skitter skydive skyjack sledgehammer slither slobber snicker snooker solace soldier
  solemnise solemnize sonnet sophisticate span spatter spay specify spellbind spiral splinter
  stabilise stabilize stagger station steady steamroll stigmatise stigmatize stipulate stockade
  stonewall stopper straiten streamline study stupefy subdue subjoin subjugate sublime submarine
  submerge submit subordinate subscribe subside subsist subtend subtract summer supercharge
  superimpose superintend superscribe supersize supervise supplant supplement supplicate supply
  support suppose suppress suppurate surface swagger synchronise synchronize syndicate synthesise
  synthesize synthetize tabulate tailor tally tantalise tantalize taper target tarmac tarnish tatter
  teetotal telecast telegraph teleport televise temper temporise temporize tenant terrify testify
  tether texture thermostat tidy tincture tinker titillate titivate titter tittivate toady tolerate
  total totter tower transact transect transfigure transfuse translate transliterate transmit
  transmute transplant transport transpose traumatise traumatize travesty triangulate trigger
  triplicate trisect troubleshoot truant tucker turbocharge tutor twitter umpire underwhelm unify
  upbraid upholster upload uppercut uprear upset upstart upthrust upturn utilise utilize vacate
  vacillate vanish vary venture verbalise verbalize verify version vilify violate vision visualise
  visualize vouchsafe wager waitress waken wander wanton warehouse warrant waylay weary webcast wed
  weed weekend welter wheelbarrow whinny whisker whitelist whiteout wigwag wildcat winnow wither
  witness witter yammer zigzag)
  (V $AMEND (WHOLE PLUS) ($COST -4)))
