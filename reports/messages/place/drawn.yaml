# What a drawing and the model may differ in.
drawn_b: {en: the section's width, fa: عرض مقطع}
drawn_h: {en: the section's depth, fa: ارتفاع مقطع}
drawn_diameter: {en: the section's diameter, fa: قطر مقطع}
drawn_length: {en: the wall's length, fa: طول دیوار}
drawn_thickness: {en: the wall's thickness, fa: ضخامت دیوار}
drawn_bars: {en: the long bars, fa: آرماتور طولی}
drawn_per_face_b: {en: the bars along the width, fa: تعداد میلگرد در عرض مقطع}
drawn_per_face_h: {en: the bars along the depth, fa: تعداد میلگرد در ارتفاع مقطع}
drawn_fc: {en: the concrete's strength, fa: مقاومت فشاری بتن}
drawn_fy: {en: the long bars' yield strength, fa: تنش تسلیم آرماتور طولی}
drawn_fyt: {en: the ties' yield strength, fa: تنش تسلیم آرماتور عرضی}
