- define: bri/cap-shear-accuracy
  clauses: [bri.cap-shear-accuracy]
  provenance: primary
  note:
    ja: 表の実験値/計算値から求める。開く方向の平均 1.03 と標準偏差 0.196 は C-1・C-2 を除く12体の値で、14体では 0.99 と 0.22 になる。
    en: From the table's ratios of test to calculation. The 1.03 and 0.196 printed for opening leave out C-1 and C-2. All 14 give 0.99 and 0.22.
  for: building
  steps:
    closing_mean: mean([0.98, 0.94, 1.00, 1.00, 1.03, 1.03, 0.99, 0.95, 1.09, 1.03, 1.05, 1.13, 1.06, 1.04])
    closing_square: mean([0.98**2, 0.94**2, 1.00**2, 1.00**2, 1.03**2, 1.03**2, 0.99**2, 0.95**2, 1.09**2, 1.03**2, 1.05**2, 1.13**2, 1.06**2, 1.04**2])
    opening_mean: mean([0.82, 0.90, 0.80, 0.84, 0.97, 0.94, 1.10, 1.03, 1.44, 1.30, 1.24, 0.94])
    opening_square: mean([0.82**2, 0.90**2, 0.80**2, 0.84**2, 0.97**2, 0.94**2, 1.10**2, 1.03**2, 1.44**2, 1.30**2, 1.24**2, 0.94**2])
    closing_deviation: sqrt((closing_square - closing_mean**2) * 14 / 13)
    opening_deviation: sqrt(opening_square - opening_mean**2)
  examples:  # as printed
    - {expect: {closing_mean: 1.02, closing_deviation: 0.052, opening_mean: 1.03, opening_deviation: 0.196}, tolerance: 0.01}
    - {expect: {closing_square: 1.048714, opening_square: 1.092350}, tolerance: 0.00001}  # from the printed ratios
