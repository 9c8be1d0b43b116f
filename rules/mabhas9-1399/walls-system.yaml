# Walls against what they meet: their floors, and the beams of ductile coupled walls.
- id: wall.floor-concrete
  when: {kind: wall, special_boundary: true}
  clause: 9-20-7-4-4
  evidence: text
  source: [scan, retyped]
  title: {en: Concrete of the floors at a special boundary, fa: بتن سقف در محدوده جزء مرزی ویژه}
  only: fc_floor < fc
  require: fc_floor >= 0.7 * fc
  otherwise: by_hand
  unit: MPa
  note:
    en: A weaker floor is allowed if the drawings have the boundary cast through it in stronger concrete.
    fa: بتن ضعیف‌تر سقف در صورتی مجاز است که طبق نقشه‌ها جزء مرزی در ضخامت سقف با بتن قوی‌تر ریخته شود.
  examples:
    - {fc: 40, fc_floor: 28, expect: pass}
    - {fc: 40, fc_floor: 25, expect: unchecked, limit: 28}
    - {fc: 40, fc_floor: 40, expect: exempt}

- id: wall.coupled-aspect
  when: {kind: wall, ductility: [intermediate, high], ductile_coupled: true}
  clause: 9-20-7-11-2
  evidence: text
  source: [scan, retyped]
  title: {en: Height over length of a ductile coupled wall, fa: نسبت ارتفاع به طول دیوار همبسته شکل‌پذیر}
  require: hwcs / lw >= (either(2, 0) if has_flange else 2)
  note:
    en: Which direction of a flanged wall is coupled is not known, so a squat direction is left to the reviewer.
    fa: >-
      در دیوار بال‌دار معلوم نیست کدام راستا همبسته است؛ بنابراین راستایی که نسبت ارتفاع به طول آن کم است نیازمند نظر
      مهندس کنترل‌کننده است.
  examples:
    - {hwcs: 12000, lw: 6000, has_flange: false, expect: pass}
    - {hwcs: 11400, lw: 6000, has_flange: false, expect: fail, value: 1.9}
    - {hwcs: 11400, lw: 6000, has_flange: true, expect: unchecked}

- id: coupling.coupled-span-min
  when: {kind: coupling, ductility: [intermediate, high], ductile_coupled: true}
  clause: 9-20-7-11-3
  evidence: text
  source: [scan, retyped]
  title: {en: Least span of a beam of ductile coupled walls, fa: حداقل دهانه تیر در دیوارهای همبسته شکل‌پذیر}
  require: clear_span / h >= 2
  examples:
    - {clear_span: 1600, h: 800, expect: pass}
    - {clear_span: 1500, h: 800, expect: fail, value: 1.875}

- id: coupling.coupled-span-max
  when: {kind: coupling, ductility: [intermediate, high], ductile_coupled: true}
  clause: 9-20-7-11-3
  evidence: text
  source: [scan, retyped]
  title: {en: Greatest span of a beam of ductile coupled walls, fa: حداکثر دهانه تیر در دیوارهای همبسته شکل‌پذیر}
  require: clear_span / h <= 5
  otherwise: by_hand
  note:
    en: A tenth of the storeys may have longer beams, which the reviewer must count.
    fa: در یک‌دهم طبقات دهانه تیر می‌تواند بیشتر باشد. تعداد این طبقات را مهندس کنترل‌کننده باید بررسی کند.
  examples:
    - {clear_span: 3000, h: 600, expect: pass}
    - {clear_span: 3100, h: 600, expect: unchecked}
