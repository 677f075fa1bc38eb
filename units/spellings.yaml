# What people type for each unit of definitions.txt, besides its name. Letter case matters only where two would clash.
units:
  m: [metre, metres, meter, meters, mètre, mètres, metri, metros]
  mm: [millimetre, millimetres, millimeter, millimeters]
  cm: [centimetre, centimetres, centimeter, centimeters]
  dm: [decimetre, decimetres, decimeter, decimeters]
  km: [kilometre, kilometres, kilometer, kilometers]
  inch: [in, ins, inches, '"', "″", "”"]
  ft: [foot, feet, "'", "′", "’"]
  nmi: [nautical mile, nautical miles]
  l: [litre, litres, liter, liters, ltr, ℓ]
  US_gal: [US gal, US gallon, US gallons]
  imp_gal: [imp gal, UK gal, imperial gallon, imperial gallons]
  kg: [kgs, kilo, kilos, kilogram, kilograms, kilogramme, kilogrammes]
  g: [gram, grams]
  t: [tonne, tonnes, metric ton, metric tons]
  lb: [lbs, lbm, pound, pounds]
  long_ton: [long ton, long tons, LT]
  short_ton: [short ton, short tons]
  s: [sec, secs, second, seconds]
  min: [mins, minute, minutes]
  h: [hr, hrs, hour, hours]
  deg: ["°", "º", "˚", degs, degree, degrees, degré, degrés, Grad, graden, grader, gradi, grados]
  rad: [rads, radian, radians]
  percent: ["%", per cent]
  kn: [Kn, kt, kts, knot, knots]
  mph: []
  N: [newton, newtons]
  daN: []
  kN: [KN, kilonewton, kilonewtons]
  kgf: [kp]
  tf: []
  lbf: []
  Pa: [pascal, pascals]
  kPa: [kilopascal, kilopascals]
  bar: []
  psi: []
  W: [watt, watts]
  kW: [kilowatt, kilowatts]
  hp: [bhp]
  metric_hp: [metric hp, PS, CV, ch, pk]

# Several units typed as one word.
joined:
  Nm: N m
  kNm: kN m
  daNm: daN m
  kgm: kg m
  mkg: kg m
  kgfm: kgf m
  tm: t m
  ftlb: ft lb
  ftlbs: ft lb
  lbft: lb ft
  ftlbf: ft lbf
  lbfft: lbf ft
  mdeg: m deg
  sqm: m^2
  sqft: ft^2
  cbm: m^3
  kph: km/h

# Words that raise the next unit to a power.
powers: {sq: 2, square: 2, cu: 3, cubic: 3}

# Words for more than one unit, with what to write instead.
ambiguous:
  ton: t, long ton or short ton
  tons: t, long ton or short ton
  mt: t for tonnes, m for metres, or t m for a moment
  gal: l, US gal or imp gal
  gallon: l, US gal or imp gal
  gallons: l, US gal or imp gal
  mrad: m rad for an area under a curve, or rad for an angle

# When a value is implausible in a unit, what it was probably in, likeliest first.
mistaken:
  "": {"%": per cent}
  m: {mm: millimetres, cm: centimetres, ft: feet}
  mm: {m: metres, cm: centimetres}
  m^2: {mm^2: square millimetres, cm^2: square centimetres, ft^2: square feet}
  mm^2: {m^2: square metres, cm^2: square centimetres}
  cm^2: {m^2: square metres, mm^2: square millimetres}
  m^3: {l: litres, ft^3: cubic feet}
  l: {m^3: cubic metres}
  kg: {t: tonnes, lb: pounds, g: grams}
  kg/m^3: {t/m^3: tonnes per cubic metre}
  deg: {rad: radians}
  m*deg: {m*rad: metre-radians, mm*deg: millimetre-degrees}
  N*m: {kN*m: kilonewton metres}
  kN*m: {N*m: newton metres}
  kg*m: {t*m: tonne metres}
  kPa: {Pa: pascals}
  kW: {W: watts}
