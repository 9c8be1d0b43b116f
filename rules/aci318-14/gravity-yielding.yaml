# Joints outside the seismic system whose columns are not shown to stay elastic at the design displacement.
formulas:
  - {name: special_hoops_need, like: mabhas9-1399, when: {kind: joint}, clause: 18.8.3, evidence: secondary, source: [nscp-maps]}
  - {name: pressed, like: mabhas9-1399, when: {kind: joint}, clause: 18.7.5, evidence: secondary, source: [nscp-maps, design-program]}
rules:
  - id: joint.gravity-hoops
    like: mabhas9-1399
    when: {kind: joint, ductility: gravity, system_ductility: high}
    clause: 18.14.3.3
    evidence: recalled
    note:
      en: The value is the worst ratio of required to provided among a special joint's limits.
      fa: عدد گزارش‌شده بزرگ‌ترین نسبت مقدار لازم به موجود در ضوابط اتصال قاب ویژه است.
