# The gravity load in the seismic weight and in P-Delta.
formulas:
  - name: mass_least
    symbol: "m_{req}"
    clause: 2800 Table 3-1
    evidence: recalled
    title: {en: Share of the load in the seismic weight, fa: سهم بار در وزن مؤثر لرزه‌ای}
    when: {kind: building}
    formula: >-
      1 if load_role == "dead" else either(1, 0.2) if load_role == "partition" else 0.2 if load_role == "live" else
      either(0.2, 0) if load_role == "snow" else either(1, 0) if load_role == "other" else
      by_hand if load_role == "upward" else 0
    note:
      en: >-
        Partitions count in full, but a load is known to be theirs only by its name. Snow counts in regions of heavy
        snow. A live load that lies on the roof alone is taken as the roof's. A weight of no stated type, and a load
        that takes mass away, are left to the reviewer.
      fa: >-
        بار تیغه‌ها کامل به حساب می‌آید، ولی نرم‌افزار آن را تنها از روی نام بار می‌شناسد. بار برف در مناطق پربرف
        منظور می‌شود. بار زنده‌ای که تنها روی بام است، بار زنده بام به شمار آمده است. بار ثقلی با نوع نامشخص، و باری
        که از جرم می‌کاهد، به مهندس کنترل‌کننده واگذار می‌شود.

rules:
  - id: building.mass-source
    clause: 2800 3-3-1
    evidence: secondary
    source: programs
    title: {en: Loads in the seismic weight, fa: بارهای منظورشده در وزن مؤثر لرزه‌ای}
    when: {kind: building}
    only: load_role != "roof"
    require: mass_factor >= mass_least
    examples:
      - {load_role: dead, mass_factor: 1, expect: pass}
      - {load_role: dead, mass_factor: 0.9, expect: fail}
      - {load_role: live, mass_factor: 0.2, expect: pass}
      - {load_role: live, mass_factor: 0, expect: fail, limit: 0.2}
      - {load_role: partition, mass_factor: 0.2, expect: unchecked}
      - {load_role: snow, mass_factor: 0, expect: unchecked}
      - {load_role: other, mass_factor: 0, expect: unchecked}
      - {load_role: upward, mass_factor: 1, expect: unchecked}
      - {load_role: roof, mass_factor: 0, expect: exempt}

  - id: building.p-delta-load
    clause: 2800 3-6
    evidence: secondary
    source: articles
    title: {en: Gravity load under which P-Δ is taken, fa: بار ثقلی به‌کاررفته در اثر پی-دلتا}
    when: {kind: building}
    only: has_p_delta
    require: P_p_delta >= either(0.99 * P_beside_earthquake, 0.99 * P_dead)
    unit: kN
    note:
      en: >-
        One source takes the factors of the seismic combination, and another takes the loads unfactored. Less than the
        dead load meets neither. Whether P-Δ is needed at all is judged on each storey.
      fa: >-
        یک منبع ضرایب ترکیب بارگذاری زلزله را به کار می‌برد و دیگری بارهای بدون ضریب را. باری کمتر از بار مرده با هیچ‌یک
        مطابقت ندارد. لزوم منظور کردن این اثر در هر طبقه جداگانه کنترل می‌شود.
    examples:
      - {has_p_delta: true, P_p_delta: 1400, P_dead: 1000, P_beside_earthquake: 1400, expect: pass}
      - {has_p_delta: true, P_p_delta: 1200, P_dead: 1000, P_beside_earthquake: 1400, expect: unchecked}
      - {has_p_delta: true, P_p_delta: 900, P_dead: 1000, P_beside_earthquake: 1400, expect: fail}
      - {has_p_delta: false, expect: exempt}
