# Where added bars may stop. Distances run from the face of the support, or each way from midspan.
formulas:
  - name: reach_past_need
    when: {kind: beam}
    symbol: l_1
    clause: 9-11-6-2-3
    evidence: text
    source: scan
    title: {en: Reach past the theoretical cut-off point, fa: طول لازم برای ادامه میلگرد پس از نقطه قطع نظری}
    formula: min(needed_to + max(d, 12 * db_cut), reach_room) if needed_to > 0 else 0
    unit: mm

  - name: ld_in_span
    when: {kind: beam}
    symbol: l_d
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: "Development length of the largest bar, with the stirrups", fa: طول گیرایی بزرگ‌ترین میلگرد با اثر خاموت}
    formula: >-
      largest(min(ld_basic / min((cb + 40 * Atr_n / s) / db, 2.5), ld_spaced if Av >= Av_min and min(clear_spacing,
      bar_seat) >= db else ld_untied), face)
    unit: mm

  - name: ld_added
    when: {kind: beam}
    symbol: l_{d,add}
    clause: 9-21-3-2-1
    evidence: secondary
    source: [scan, retyped, cirsoc]
    title: {en: Development length of the added bars, fa: طول گیرایی میلگرد تقویتی}
    formula: max(ld_in_span * db_cut / db * (0.81 if db_cut < 20 and db >= 20 else 1), 300)
    unit: mm

  - name: added_bars_count
    when: {kind: beam}
    symbol: needed
    clause: 9-11-6-2-1
    evidence: secondary
    source: scan
    title:
      en: The added bars are needed for the moment, the least steel, or the least sagging strength at a joint
      fa: میلگرد تقویتی برای لنگر، حداقل آرماتور یا حداقل مقاومت خمشی مثبت در بر تکیه‌گاه لازم است
    formula: >-
      needed_to > 0 or As_left < 1.4 * b * d / fy or (at_support and not is_top and As_left / As * Mn < (1 / 2 if
      ductility == "high" else 1 / 3 if ductility == "intermediate" else 0) * Mn_opposite)

  - name: reach_to_develop
    when: {kind: beam}
    symbol: l_2
    clause: 9-11-6-2-2
    evidence: text
    source: scan
    title: {en: Reach that develops the added bars, fa: طول لازم برای گیرایی میلگرد تقویتی}
    formula: min(stressed_at + ld_added, reach_room) if added_bars_count else 0
    unit: mm

  - name: reach_past_inflection
    when: {kind: beam}
    symbol: l_3
    clause: 9-11-6-3-4
    evidence: text
    source: scan
    title: {en: Reach of a third of the top bars, fa: طول لازم برای ادامه یک‌سوم میلگردهای بالا}
    formula: >-
      min(inflection_at + max(d, 12 * db_cut, clear_span / 16), reach_room) if is_top and at_support and As_left < As /
      3 and inflection_at > 0 else 0
    unit: mm

  - name: reach_enough
    when: {kind: beam}
    symbol: l_{req}
    clause: 9-11-6-2
    evidence: text
    source: scan
    title: {en: Reach that the added bars need, fa: طول لازم میلگرد تقویتی}
    formula: max(reach_past_need, reach_to_develop, reach_past_inflection)
    unit: mm

  - name: V_at_cut_off
    when: {kind: beam}
    symbol: V_{cut}
    clause: 9-11-6-2-5
    evidence: secondary
    source: scan
    title: {en: Most shear where bars stop in tension, fa: حداکثر برش مجاز در محل قطع میلگرد کششی}
    formula: >-
      max((3 / 4 if db <= 26 and 2 * Mu <= phi_Mn else 2 / 3) * phi_Vn, phi_Vn - phi_v * 0.41 * bw * d if 8 * share_cut
      * s <= d else 0)
    unit: kN
    note:
      en: The largest bar of case (b) reads as 26 or 36 mm in the scan; the smaller is used.
      fa: حداکثر قطر میلگرد در حالت (ب) در متن اسکن‌شده ۲۶ یا ۳۶ میلی‌متر خوانده می‌شود؛ مقدار کمتر به کار رفته است.

rules:
  - id: beam.cut-off
    clause: 9-11-6-2-3
    evidence: text
    source: scan
    title: {en: Length of added bars past the theoretical cut-off point, fa: ادامه میلگرد تقویتی پس از نقطه قطع نظری}
    when: {kind: beam}
    only: needed_to > 0 if length_given else reach_enough > 0
    require: reach >= (reach_past_need if length_given else largest(0 if length_given else reach_enough))
    unit: mm
    note:
      en: >-
        Lengths run from the face of the support, or each way from midspan. Where no length is given, the limit is
        enough for all such bars of the span, their development included.
      fa: >-
        طول‌ها از بر تکیه‌گاه، یا از وسط دهانه به هر سو، اندازه‌گیری شده‌اند. اگر طول میلگرد داده نشده باشد، طول اعلام‌شده
        با احتساب گیرایی برای همه میلگردهای تقویتی آن دهانه کافی است.
    examples:
      - {length_given: true, needed_to: 600, d: 540, db_cut: 20, reach_room: 5350, reach: 1140, expect: pass}
      - {length_given: true, needed_to: 600, d: 540, db_cut: 20, reach_room: 5350, reach: 1130, expect: fail,
         limit: 1140}
      - {length_given: true, needed_to: 600, d: 240, db_cut: 25, reach_room: 5350, reach: 890, expect: fail, limit: 900}
      - {length_given: true, needed_to: 900, d: 540, db_cut: 20, reach_room: 1150, reach: 1150, expect: pass}
      - {length_given: true, needed_to: 0, expect: exempt}
      - {length_given: false, reach_enough: 1300, expect: unchecked, limit: 1300}
      - {length_given: false, reach_enough: 0, expect: exempt}

  - id: beam.cut-off-development
    clause: 9-11-6-2-2
    evidence: text
    source: scan
    title: {en: Development of added bars, fa: گیرایی میلگرد تقویتی از مقطع بحرانی}
    when: {kind: beam}
    only: length_given and added_bars_count
    require: reach >= reach_to_develop
    unit: mm
    note:
      en: The critical section is at the peak of the moment, or where shorter bars are no longer needed.
      fa: مقطع بحرانی محل بیشترین لنگر است، یا جایی که دیگر به میلگردهای کوتاه‌تر نیازی نیست.
    examples:
      - {length_given: true, added_bars_count: true, stressed_at: 300, ld_in_span: 800, db: 20, db_cut: 20,
         reach_room: 5350, reach: 1100, expect: pass}
      - {length_given: true, added_bars_count: true, stressed_at: 300, ld_in_span: 800, db: 20, db_cut: 20,
         reach_room: 5350, reach: 1090, expect: fail, limit: 1100}
      - {length_given: true, added_bars_count: false, expect: exempt}

  - id: beam.cut-off-inflection
    clause: 9-11-6-3-4
    evidence: text
    source: scan
    title: {en: Top bars past the point of inflection, fa: ادامه میلگردهای بالا پس از نقطه عطف}
    when: {kind: beam}
    only: length_given and reach_past_inflection > 0
    require: reach >= reach_past_inflection
    unit: mm
    examples:
      - {length_given: true, is_top: true, at_support: true, As: 1900, As_left: 628, inflection_at: 1500, d: 440,
         db_cut: 20, clear_span: 8000, reach_room: 7950, reach: 2000, expect: pass}
      - {length_given: true, is_top: true, at_support: true, As: 1900, As_left: 628, inflection_at: 1500, d: 440,
         db_cut: 20, clear_span: 8000, reach_room: 7950, reach: 1980, expect: fail, limit: 2000}
      - {length_given: true, is_top: true, at_support: true, As: 1800, As_left: 628, expect: exempt}

  - id: beam.cut-off-in-tension
    clause: 9-11-6-2-5
    evidence: secondary
    source: scan
    title: {en: Shear where bars stop in a tension zone, fa: برش در محل قطع میلگرد در ناحیه کششی}
    when: {kind: beam}
    only: at_cut_off and Mu > 1
    require: Vu <= V_at_cut_off
    otherwise: by_hand
    unit: kN
    note:
      en: Extra stirrups over the last 0.75 d of the bars would also do, which the reviewer must find on the drawings.
      fa: >-
        خاموت اضافی در سه‌چهارم ارتفاع مؤثر از انتهای میلگرد نیز کافی است؛ مهندس کنترل‌کننده باید آن را در نقشه بررسی
        کند.
    examples:
      - {at_cut_off: true, Mu: 80, phi_Mn: 120, db: 20, phi_Vn: 240, bw: 400, d: 440, s: 200, share_cut: 0.4, Vu: 160,
         expect: pass}
      - {at_cut_off: true, Mu: 80, phi_Mn: 120, db: 20, phi_Vn: 240, bw: 400, d: 440, s: 200, share_cut: 0.4, Vu: 162,
         expect: unchecked, limit: 160}
      - {at_cut_off: true, Mu: 60, phi_Mn: 120, db: 20, phi_Vn: 240, bw: 400, d: 440, s: 200, share_cut: 0.4, Vu: 180,
         expect: pass, limit: 180}
      - {at_cut_off: false, expect: exempt}
