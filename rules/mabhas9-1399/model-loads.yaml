# The loads on the model's floors, by Mabhas 6 (1398). A load typed as 200 kgf/m² stands for 2 kN/m², so each limit
# is taken at 0.98.
formulas:
  - name: live_listed
    clause: Mabhas-6 Table 6-5-1
    page: 30
    evidence: recalled
    title: {en: Least live load for the use, fa: حداقل بار زنده برای کاربری}
    when: {kind: model}
    symbol: L_0
    formula: >-
      0.0015 if floor_use == "roof" else
      0.002 if floor_use == "residential" or floor_use == "hotel" or floor_use == "ward" else
      0.0025 if floor_use == "office" or floor_use == "classroom" else
      0.003 if floor_use == "parking" else 0.0035 if floor_use == "upper-shop" else 0.005
    unit: kPa

  - name: live_applied
    clause: Mabhas-6 6-5-2-1
    page: 22
    evidence: text
    source: loads
    title: {en: "Live load in the model; on a roof, snow if it is heavier", fa: بار زنده در مدل؛ در بام، بار برف اگر بیشتر باشد}
    when: {kind: model}
    symbol: L
    formula: max(floor_live, floor_snow) if roof else floor_live
    unit: kPa

  - name: live_least
    clause: Mabhas-6 6-5-4
    page: 23
    evidence: recalled
    title: {en: Least live load of any use, fa: کمترین بار زنده در میان همه کاربری‌ها}
    when: {kind: model}
    symbol: L_{min}
    formula: 0.00025 if roof and not concrete_floor else 0.0015
    unit: kPa

  - name: partitions_least
    clause: Mabhas-6 6-5-2-2
    page: 22
    evidence: text
    source: loads
    title: {en: Least load of partitions, fa: حداقل بار معادل تیغه‌ها}
    when: {kind: model}
    symbol: L_{p,min}
    formula: 0.0005 if given(light_partitions, either(0, 1)) else 0.001
    unit: kPa
rules:
  - id: model.floor-load
    clause: Mabhas-6 6-3-1
    page: 17
    evidence: secondary
    source: loads
    title: {en: Every floor has a dead load, fa: اعمال بار مرده بر همه سقف‌ها}
    when: {kind: model}
    require: floor_dead > 0 or either(0, floor_weight > 0 or dead_elsewhere)
    note:
      en: >-
        A floor with only its own weight has no finishes, and is left to the reviewer; so is one whose load may be on its
        beams. The size of the load is not judged.
      fa: >-
        سقفی که تنها وزن خود را دارد و بار کف‌سازی ندارد، یا ممکن است بار آن به تیرها داده شده باشد، به نظر مهندس
        کنترل‌کننده نیاز دارد. مقدار بار مرده کنترل نمی‌شود.
    examples:
      - {floor_dead: 2, floor_weight: 0, dead_elsewhere: false, expect: pass}
      - {floor_dead: 0, floor_weight: 3.75, dead_elsewhere: false, expect: unchecked}
      - {floor_dead: 0, floor_weight: 0, dead_elsewhere: false, expect: fail}

  - id: model.live-load-least
    clause: Mabhas-6 6-5-4
    page: 23
    evidence: text
    source: loads
    title: {en: Live load against the least of any use, fa: مقایسه بار زنده با کمترین بار زنده همه کاربری‌ها}
    when: {kind: model}
    require: live_applied >= 0.98 * live_least * either(1, not live_elsewhere)
    unit: kPa
    note: &kgf
      en: >-
        The factor 0.98 lets 100 kgf/m² stand for 1 kN/m². Partitions do not count. A floor whose load may be on its
        beams is left to the reviewer.
      fa: >-
        ضریب ۰٫۹۸ برای آن است که ۱۰۰ کیلوگرم بر مترمربع معادل ۱ کیلونیوتن بر مترمربع پذیرفته شود. بار تیغه‌ها به حساب
        نمی‌آید. سقفی که ممکن است بار آن به تیرها داده شده باشد به نظر مهندس کنترل‌کننده نیاز دارد.
    examples:
      - {roof: false, concrete_floor: true, floor_live: 1.471, live_elsewhere: false, expect: pass}
      - {roof: false, concrete_floor: true, floor_live: 1, live_elsewhere: false, expect: fail, limit: 1.47}
      - {roof: false, concrete_floor: true, floor_live: 0, live_elsewhere: true, expect: unchecked}
      - {roof: true, concrete_floor: true, floor_live: 0, floor_snow: 1.5, live_elsewhere: false, expect: pass}
      - {roof: true, concrete_floor: false, floor_live: 0.5, floor_snow: 0, live_elsewhere: false, expect: pass}

  - id: model.live-load
    clause: Mabhas-6 6-5-2-1
    page: 22
    evidence: text
    source: loads
    title: {en: Live load against the floor's use, fa: بار زنده متناسب با کاربری}
    when: {kind: model}
    require: (live_applied if floor_use == "roof" else floor_live) >= 0.98 * live_listed * either(1, not live_elsewhere)
    unit: kPa
    note: *kgf
    examples:
      - {floor_use: residential, floor_live: 1.962, live_elsewhere: false, expect: pass}
      - {floor_use: office, floor_live: 2, live_elsewhere: false, expect: fail, limit: 2.45}
      - {floor_use: parking, floor_live: 2.5, live_elsewhere: false, expect: fail, limit: 2.94}
      - {floor_use: stair, floor_live: 3.5, live_elsewhere: false, expect: fail, limit: 4.9}
      - {floor_use: roof, roof: true, floor_live: 1.5, floor_snow: 1, live_elsewhere: false, expect: pass}
      - {floor_live: 2, live_elsewhere: false, expect: unchecked}

  - id: model.partition-load
    clause: Mabhas-6 6-5-2-2
    page: 22
    evidence: text
    source: loads
    title: {en: Load of partitions, fa: بار معادل تیغه‌ها}
    when: {kind: model}
    only: floor_use != "roof" and floor_use != "parking" and live_listed <= 0.004
    require: >-
      floor_partitions + max(floor_live - 0.98 * given(live_listed, floor_live / 0.98), 0)
      >= 0.98 * partitions_least * either(1, floor_partitions > 0)
    unit: kPa
    note:
      en: >-
        Live load beyond the least of the use counts towards it. A floor with no partition load may have it in its dead
        load, or have no partitions, and is left to the reviewer.
      fa: >-
        مازاد بار زنده بر حداقل کاربری نیز جزو بار تیغه‌ها به حساب می‌آید. سقفی که بار تیغه ندارد ممکن است تیغه نداشته
        باشد یا بار آن در بار مرده آمده باشد، و به نظر مهندس کنترل‌کننده نیاز دارد.
    examples:
      - {floor_use: residential, floor_live: 2, floor_partitions: 1, expect: pass}
      - {floor_use: residential, floor_live: 3, floor_partitions: 0, expect: pass}
      - {floor_use: residential, floor_live: 2, floor_partitions: 0.5, expect: unchecked}
      - {floor_use: residential, floor_live: 2, floor_partitions: 0.5, light_partitions: true, expect: pass}
      - {floor_use: residential, floor_live: 2, floor_partitions: 0.5, light_partitions: false, expect: fail, limit: 0.98}
      - {floor_use: office, floor_live: 2.5, floor_partitions: 0.3, expect: fail, limit: 0.49}
      - {floor_use: office, floor_live: 2.5, floor_partitions: 0, expect: unchecked}
      - {floor_use: shop, floor_live: 5, floor_partitions: 0, expect: exempt}
manual:
  - clause: Mabhas-6 6-3
    page: 17
    evidence: text
    source: loads
    title:
      en: Dead loads against the drawn build-up of the floors; the loads of outer walls, stairs and lifts
      fa: تطبیق بار مرده با جزئیات کف‌سازی؛ بار دیوارهای پیرامونی، پله و آسانسور
    when: {kind: model}
  - clause: Mabhas-6 6-5
    page: 22
    evidence: text
    source: loads
    title:
      en: Live loads of balconies, corridors and other parts whose use is not stated; point loads; the real weight of partitions
      fa: بار زنده بالکن، راهرو و دیگر فضاهایی که کاربری آن‌ها اعلام نشده؛ بارهای متمرکز؛ وزن واقعی تیغه‌ها
    when: {kind: model}
