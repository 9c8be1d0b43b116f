# A member as drawn against the same member in the analysis model. These fire only where the two differ.
- id: beam.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: &title {en: The drawing against the model, fa: مغایرت نقشه با مدل}
  when: {kind: beam, mismatch: size}
  require: drawn_size >= modelled_size
  unit: mm
  note: &own
    en: >-
      Bazbin's own comparison; the code does not print it. The design was made on the model, and does not hold for a
      smaller or weaker member. The other rules check what is drawn, under the model's forces.
    fa: >-
      این مقایسه را نرم‌افزار انجام می‌دهد و در آیین‌نامه نیامده است. طراحی بر پایه مدل انجام شده و برای عضو کوچک‌تر یا
      ضعیف‌تر معتبر نیست. سایر ضوابط با مشخصات نقشه و نیروهای مدل کنترل شده‌اند.
  examples:
    - {drawn_size: 400, modelled_size: 350, expect: pass}
    - {drawn_size: 350, modelled_size: 400, expect: fail, limit: 400}

- id: beam.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: beam, mismatch: strength}
  require: drawn_strength >= modelled_strength
  unit: MPa
  note: *own
  examples:
    - {drawn_strength: 30, modelled_strength: 25, expect: pass}
    - {drawn_strength: 25, modelled_strength: 30, expect: fail, limit: 30}

- id: column.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: column, mismatch: size}
  require: drawn_size >= modelled_size
  unit: mm
  note: *own
  examples:
    - {drawn_size: 400, modelled_size: 350, expect: pass}
    - {drawn_size: 350, modelled_size: 400, expect: fail, limit: 400}

- id: column.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: column, mismatch: strength}
  require: drawn_strength >= modelled_strength
  unit: MPa
  note: *own
  examples:
    - {drawn_strength: 30, modelled_strength: 25, expect: pass}
    - {drawn_strength: 25, modelled_strength: 30, expect: fail, limit: 30}

- id: column.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: column, mismatch: steel}
  require: drawn_steel >= modelled_steel
  unit: mm2
  note: *own
  examples:
    - {drawn_steel: 5027, modelled_steel: 3770, expect: pass}
    - {drawn_steel: 3770, modelled_steel: 5027, expect: fail, limit: 5027}

- id: wall.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: wall, mismatch: size}
  require: drawn_size >= modelled_size
  unit: mm
  note: *own
  examples:
    - {drawn_size: 400, modelled_size: 350, expect: pass}
    - {drawn_size: 350, modelled_size: 400, expect: fail, limit: 400}

- id: wall.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: wall, mismatch: strength}
  require: drawn_strength >= modelled_strength
  unit: MPa
  note: *own
  examples:
    - {drawn_strength: 30, modelled_strength: 25, expect: pass}
    - {drawn_strength: 25, modelled_strength: 30, expect: fail, limit: 30}

- id: coupling.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: coupling, mismatch: size}
  require: drawn_size >= modelled_size
  unit: mm
  note: *own
  examples:
    - {drawn_size: 400, modelled_size: 350, expect: pass}
    - {drawn_size: 350, modelled_size: 400, expect: fail, limit: 400}

- id: coupling.matches-model
  clause: 9-8-1-4
  evidence: secondary
  source: [scan, retyped]
  title: *title
  when: {kind: coupling, mismatch: strength}
  require: drawn_strength >= modelled_strength
  unit: MPa
  note: *own
  examples:
    - {drawn_strength: 30, modelled_strength: 25, expect: pass}
    - {drawn_strength: 25, modelled_strength: 30, expect: fail, limit: 30}
