reach: {symbol: "l_{add}", en: "Reach of the added bars from the support's face, or each way from midspan", fa: "طول میلگرد تقویتی از بر تکیه‌گاه، یا از وسط دهانه به هر سو"}
reach_room: {symbol: "l_{full}", en: Reach of bars that run the whole span, fa: طول میلگردی که تا انتهای دهانه ادامه دارد}
length_given: {symbol: "L?", en: The added bars have a length, fa: طول میلگرد تقویتی داده شده است}
reach_in_doubt: {symbol: "l_{add,min}", en: The reach of the added bars lies between bounds, fa: طول میلگرد تقویتی از بر تکیه‌گاه دقیق معلوم نیست}
envelope_in_doubt: {symbol: "M_{u,max}", en: The envelope of the moments lies between bounds, fa: پوش لنگر دقیق معلوم نیست}
db_cut: {symbol: "d_{b,add}", en: Diameter of the bars that stop, fa: قطر میلگردهای قطع‌شونده}
As_left: {symbol: "A_{s,on}", en: Area of the bars that go on, fa: مساحت میلگردهای ادامه‌یافته}
Mr_left: {symbol: "M_{r,on}", en: Design moment strength of the bars that go on, fa: مقاومت خمشی طراحی میلگردهای ادامه‌یافته}
needed_to: {symbol: "x_0", en: Distance to the theoretical cut-off point, fa: فاصله تا نقطه قطع نظری}
stressed_at: {symbol: "x_{cr}", en: Distance to where the added bars are most stressed, fa: فاصله تا مقطع بحرانی گیرایی میلگرد تقویتی}
inflection_at: {symbol: "x_i", en: Distance to the point of inflection, fa: فاصله تا نقطه عطف}
at_cut_off: {symbol: "cut", en: Added bars stop here, fa: میلگرد تقویتی در این مقطع قطع می‌شود}
share_cut: {symbol: "β_b", en: Share of the tension steel that stops, fa: نسبت آرماتور قطع‌شده به کل آرماتور کششی}
