# The building on its plot: overturning, and the distance from its neighbours.
formulas:
  - name: foundation_depth
    symbol: "d_f"
    clause: 2800 3-3-8
    evidence: secondary
    source: articles
    title: {en: Depth of foundation allowed for in overturning, fa: عمق پی منظورشده در کنترل واژگونی}
    when: {kind: building}
    formula: max(H / 20, 1500)
    unit: m
    note: {en: This bound is Bazbin's own., fa: این حد را نرم‌افزار تعیین کرده است و از استاندارد نیست.}

  - name: overturning_moment
    symbol: "M_o"
    clause: 2800 3-3-8
    evidence: secondary
    source: articles
    title: {en: Overturning moment, fa: لنگر واژگونی}
    when: {kind: building}
    formula: C * shaken_weight * (force_height + foundation_depth)
    unit: kN.m

  - name: design_sway
    symbol: "δ_M"
    clause: 2800 3-5
    evidence: secondary
    source: articles
    title: {en: Greatest inelastic displacement, fa: بیشترین تغییر مکان جانبی غیرخطی طرح}
    when: {kind: building}
    formula: Cd * C_drift * unit_sway / (1 if sway_holds_p_delta else max(1 - theta, 0.01))
    unit: mm

  - name: separation_needed
    symbol: "s_{min}"
    clause: 2800 1-4
    evidence: recalled
    title: {en: Least distance to the boundary, fa: حداقل فاصله از مرز زمین مجاور}
    when: {kind: building}
    formula: 0.005 * H if n_storeys <= 8 and I <= 1 else either(1, 0.7) * design_sway
    unit: mm
    note:
      en: >-
        It is that of the roof. Of a building that needs its displacement, 70 % is recalled to suffice; the 1392 edition
        of Mabhas 6 asks for all of it. Both are tried.
      fa: >-
        این فاصله در تراز بام است. در ساختمانی که فاصله از تغییر مکان به دست می‌آید، بنا بر حافظه ۷۰ درصد تغییر مکان
        کافی است، ولی ویرایش ۱۳۹۲ مبحث ششم تمام آن را لازم می‌داند. هر دو حالت بررسی می‌شود.

rules:
  - id: building.overturning
    clause: 2800 3-3-8
    evidence: secondary
    source: articles
    title: {en: Overturning of the building, fa: واژگونی ساختمان}
    when: {kind: building}
    require: overturning_moment <= 0.9 * dead_weight * tipping_arm
    otherwise: foundation_overturning
    unit: kN.m
    note:
      en: >-
        This screen is Bazbin's own: 0.9 of the dead load resists about the outermost supports, with no help from the
        foundation or the soil on it.
      fa: >-
        این کنترل تقریبی را نرم‌افزار افزوده است. لنگر مقاوم از ۹۰ درصد بار مرده حول تکیه‌گاه‌های کناری به دست می‌آید و
        وزن شالوده و خاک روی آن منظور نمی‌شود.
    examples:
      - {C: 0.15, shaken_weight: 7000, force_height: 11.5, H: 15, dead_weight: 6000, tipping_arm: 2.6, expect: pass,
         value: 13650, limit: 14040}
      - {C: 0.15, shaken_weight: 7000, force_height: 11.5, H: 15, dead_weight: 6000, tipping_arm: 2.5,
         expect: unchecked, limit: 13500}

  - id: building.separation
    clause: 2800 1-4
    evidence: recalled
    title: {en: Separation from the neighbouring plot, fa: درز انقطاع}
    when: {kind: building}
    require: separation >= separation_needed
    unit: mm
    examples:
      - {n_storeys: 8, I: 1, H: 26, separation: 130, expect: pass, limit: 130}
      - {n_storeys: 8, I: 1, H: 26, separation: 125, expect: fail}
      - {n_storeys: 9, I: 1, Cd: 4.5, C_drift: 0.1, unit_sway: 800, sway_holds_p_delta: true, separation: 360,
         expect: pass, limit: 360}
      - {n_storeys: 4, I: 1.2, Cd: 4.5, C_drift: 0.1, unit_sway: 800, sway_holds_p_delta: false, theta: 0.1,
         separation: 275, expect: fail, limit: 280}
      - {n_storeys: 8, I: 1, H: 26, expect: unchecked, limit: 130}
