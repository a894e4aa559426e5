# What engineers type, and what it means in the units of definitions.txt.
spellings:
  "%": percent
  t: tf
  ton: tf
  kg: kgf
  KN: kN
  M: m
  MM: mm
  CM: cm
  kn: kN
  Mpa: MPa
  kpa: kPa
  KPa: kPa
  Gal: gal
  sec: s
  years: year
  yr: year
  年: year
  秒: s
  °: deg
  度: deg
  kNm: kN*m
  KNm: kN*m
  MNm: MN*m
  Nm: N*m
  Nmm: N*mm
  tm: tf*m
  tfm: tf*m

# The unit that a dimension is shown in when a rule names none, in each system.
display:
  - {si: m, gravitational: m, en: a length, ja: 長さ}
  - {si: m2, gravitational: m2, en: an area, ja: 面積}
  - {si: m3, gravitational: m3, en: a volume, ja: 体積}
  - {si: m4, gravitational: m4, en: a second moment of area, ja: 断面二次モーメント}
  - {si: kN, gravitational: tf, en: a force, ja: 力}
  - {si: kN*m, gravitational: tf*m, en: a moment, ja: モーメント}
  - {si: kN*m2, gravitational: tf*m2, en: a bending stiffness, ja: 曲げ剛性}
  - {si: kN/m, gravitational: tf/m, en: a force per length, ja: 単位長さあたりの力}
  - {si: kN/m2, gravitational: tf/m2, en: a stress, ja: 応力度}
  - {si: kN/m3, gravitational: tf/m3, en: a unit weight, ja: 単位体積あたりの力}
  - {si: s, gravitational: s, en: a time, ja: 時間}
  - {si: m/s, gravitational: m/s, en: a speed, ja: 速度}
  - {si: m/s2, gravitational: m/s2, en: an acceleration, ja: 加速度}
  - {si: deg, gravitational: deg, en: an angle, ja: 角度}

# Where the gravitational system has a unit of its own for a material's stress.
gravitational:
  N/mm2: kgf/cm2
  MPa: kgf/cm2
