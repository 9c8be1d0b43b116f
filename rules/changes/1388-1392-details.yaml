from: mabhas9-1388
to: mabhas9-1392
changes:
  - id: 1392-other-cover
    title: {en: "Cover of walls, coupling beams, slabs and foundations", fa: پوشش بتن دیوار، تیر همبند، دال و شالوده}
    rules: [wall.cover, coupling.cover, slab.cover, footing.cover, footing.tie-cover]
    clauses: {from: 9-6, to: 9-6}
    before: {en: Mild exposure allowed, fa: شرایط محیطی ملایم مجاز}
    after: {en: Moderate exposure at least, fa: دست‌کم شرایط محیطی متوسط}
    effect: depends
    summary:
      en: >-
        The mild class of exposure is gone. The table of 1388 was not read, so that edition passes only a cover that is
        plainly enough.
      fa: >-
        شرایط محیطی ملایم حذف شد. جدول ویرایش ۱۳۸۸ خوانده نشده و در آن ویرایش فقط پوششی پذیرفته می‌شود که کفایت آن قطعی
        است.
    evidence: recalled
