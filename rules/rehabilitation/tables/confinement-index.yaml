title: {en: "Confinement index of Moghaddam, Fallah Tafti and Samadi", fa: "شاخص محصورشدگی مقدم، فلاح تفتی و صمدی"}
sources:
  en: Read in the paper, in a copy whose digits had to be recovered; three of its worked values confirm them.
  fa: از متن مقاله خوانده شده است. رقم‌های نسخه در دسترس بازسازی شده و سه مقدار محاسبه‌شده مقاله آن‌ها را تأیید می‌کند.
not_covered:
  en: Any member but a square column controlled by flexure. It gives no residual strength and no limits, so nothing passes.
  fa: هر عضوی جز ستون مربعی کنترل‌شونده با خمش. مقاومت پسماند و حد پذیرش ندارد؛ بنابراین هیچ عضوی با آن قابل قبول اعلام نمی‌شود.

cases:
  - name: flexure
    kind: column
    clause: Table 2
    evidence: text
    when: is_square and axial_ratio >= 0 and fails_in_flexure and not shear_controlled and not short_lap
    axes: [axial_ratio, confinement_index if seismic_hooks else 0]
    columns: [a, b]
    rows:
      - [0.1, 0.15, 0.059, 0.075]
      - [0.5, 0.15, 0.015, 0.03]
      - [0.1, 0.05, 0.035, 0.04]
      - [0.5, 0.05, 0.009, 0.02]
