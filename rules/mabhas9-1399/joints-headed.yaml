# Headed beam bars that end in the joint of a ductile frame.
- id: joint.headed-spacing
  when: {kind: joint, ductility: [intermediate, high]}
  clause: 9-20-6-5-5-5
  evidence: secondary
  source: [scan, retyped]
  title: {en: Clear distance between headed bars, fa: فاصله آزاد میلگردهای سردار}
  only: facing and beam_seismic and not through and As > 0 and bar_end == "headed"
  require: bar_pitch - db >= either(3 * db, 36)
  unit: mm
  note:
    en: One transcription suggests three bar diameters and the other has 36 mm. What lies between is left to the reviewer.
    fa: >-
      از یک رونوشت سه برابر قطر میلگرد برمی‌آید و در رونوشت دیگر ۳۶ میلی‌متر آمده است. فاصله بین این دو مقدار نیازمند
      نظر مهندس کنترل‌کننده است.
  examples:
    - {facing: true, beam_seismic: true, through: false, As: 1257, bar_end: headed, db: 20, bar_pitch: 80, expect: pass}
    - {facing: true, beam_seismic: true, through: false, As: 1257, bar_end: headed, db: 20, bar_pitch: 70,
       expect: unchecked}
    - {facing: true, beam_seismic: true, through: false, As: 1257, bar_end: headed, db: 20, bar_pitch: 55, expect: fail}
    - {bar_end: '90', expect: exempt}

- id: joint.headed-top
  when: {kind: joint, ductility: intermediate}
  clause: 9-20-5-4-5
  evidence: text
  source: [scan, retyped]
  title: {en: Confinement above headed top bars, fa: محصورشدگی بالای میلگردهای سردار فوقانی}
  only: facing and beam_seismic and not through and is_top and bar_end == "headed"
  require: column_continues
  otherwise: by_hand
  note:
    en: Where no column stands on the joint, the drawings must show a stub of the joint's depth, or upright bars.
    fa: اگر ستونی روی اتصال نیست، نقشه‌ها باید ادامه ستون به اندازه عمق اتصال یا آرماتور قائم محصورکننده را نشان دهند.
  examples:
    - {facing: true, beam_seismic: true, through: false, is_top: true, bar_end: headed, column_continues: true,
       expect: pass}
    - {facing: true, beam_seismic: true, through: false, is_top: true, bar_end: headed, column_continues: false,
       expect: unchecked}
    - {bar_end: '90', expect: exempt}
