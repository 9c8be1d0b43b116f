# The loads on the model's floors, by Mabhas 6 (1398): the loads that the building must carry today.
formulas:
  - name: live_listed
    like: mabhas9-1399
    clause: Mabhas-6 Table 6-5-1
    evidence: recalled
    when: {kind: model}
    page: 30

  - name: live_applied
    like: mabhas9-1399
    clause: Mabhas-6 6-5-2-1
    evidence: text
    when: {kind: model}
    page: 22
    source: loads

  - name: live_least
    like: mabhas9-1399
    clause: Mabhas-6 6-5-4
    evidence: recalled
    when: {kind: model}
    page: 23

  - name: partitions_least
    like: mabhas9-1399
    clause: Mabhas-6 6-5-2-2
    evidence: text
    when: {kind: model}
    page: 22
    source: loads
rules:
  - id: model.floor-load
    like: mabhas9-1399
    clause: Mabhas-6 6-3-1
    evidence: secondary
    when: {kind: model}
    page: 17
    source: loads
    note:
      en: >-
        A floor with only its own weight has no finishes, and is left to the reviewer; so is one whose load may be on
        its beams. The size of the load is not judged.
      fa: >-
        سقفی که تنها وزن خود را دارد و بار کف‌سازی ندارد، یا ممکن است بار آن به تیرها داده شده باشد، به نظر مهندس
        کنترل‌کننده نیاز دارد. مقدار بار مرده کنترل نمی‌شود.

  - id: model.live-load-least
    like: mabhas9-1399
    clause: Mabhas-6 6-5-4
    evidence: text
    when: {kind: model}
    page: 23
    source: loads
    note:
      en: >-
        The factor 0.98 lets 100 kgf/m² stand for 1 kN/m². Partitions do not count. A floor whose load may be on its
        beams is left to the reviewer.
      fa: >-
        ضریب ۰٫۹۸ برای آن است که ۱۰۰ کیلوگرم بر مترمربع معادل ۱ کیلونیوتن بر مترمربع پذیرفته شود. بار تیغه‌ها به حساب
        نمی‌آید. سقفی که ممکن است بار آن به تیرها داده شده باشد به نظر مهندس کنترل‌کننده نیاز دارد.

  - id: model.live-load
    like: mabhas9-1399
    clause: Mabhas-6 6-5-2-1
    evidence: text
    when: {kind: model}
    page: 22
    source: loads
    note:
      en: >-
        The factor 0.98 lets 100 kgf/m² stand for 1 kN/m². Partitions do not count. A floor whose load may be on its
        beams is left to the reviewer.
      fa: >-
        ضریب ۰٫۹۸ برای آن است که ۱۰۰ کیلوگرم بر مترمربع معادل ۱ کیلونیوتن بر مترمربع پذیرفته شود. بار تیغه‌ها به حساب
        نمی‌آید. سقفی که ممکن است بار آن به تیرها داده شده باشد به نظر مهندس کنترل‌کننده نیاز دارد.

  - id: model.partition-load
    like: mabhas9-1399
    clause: Mabhas-6 6-5-2-2
    evidence: text
    when: {kind: model}
    page: 22
    source: loads
    note:
      en: >-
        Live load beyond the least of the use counts towards it. A floor with no partition load may have it in its dead
        load, or have no partitions, and is left to the reviewer.
      fa: >-
        مازاد بار زنده بر حداقل کاربری نیز جزو بار تیغه‌ها به حساب می‌آید. سقفی که بار تیغه ندارد ممکن است تیغه نداشته
        باشد یا بار آن در بار مرده آمده باشد، و به نظر مهندس کنترل‌کننده نیاز دارد.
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
