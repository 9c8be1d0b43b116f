# پروژه آغازین: اعضای خود را جایگزین این دو عضو کنید و این فرمان را اجرا کنید
#   bazbin check project.yaml --lang fa -o report.pdf
# واحدها میلی‌متر، مگاپاسکال، کیلونیوتن و کیلونیوتن‌متر است، مگر آنکه واحد کنار مقدار بیاید؛ مانند
#   b: 40 cm
# هر چه ننویسید «کنترل‌نشده» گزارش می‌شود، همراه با کلیدی که برای کنترل آن لازم است.
format: 1
name: ساختمان من
code: mabhas9-1399        # آیین‌نامه: مبحث نهم، ویرایش ۱۳۹۹
ductility: high           # شکل‌پذیری کم، متوسط یا زیاد: low, intermediate, high
# پوشش، پوشش خالص بتن تا روی خاموت است.
defaults: {fc: 30, fy: 400, fyt: 400, cover: 40, aggregate: 19, concrete: normal, exposure: sheltered}

members:
  - id: B1
    kind: beam
    b: 400
    h: 600
    clear_span: 5400
    top: {left: 3T20+2T18 R=140cm, mid: 3T20, right: 3T20+2T18 R=140cm}
    bottom: 3T20          # یک مقدار برای سراسر دهانه
    # تعداد ساق، قطر و فاصله خاموت‌ها؛ فاصله نخستین خاموت از بر تکیه‌گاه است.
    stirrups: {end: 3T10@100, mid: 3T10@200, end_length: 1200, first: 50, hook: 135}
    forces:               # نیروهای ضریب‌دار؛ لنگر مثبت تار پایین را می‌کشد
      - {combo: U1, at: left, M3: -180, V2: 140}
      - {combo: U1, at: mid, M3: 110, V2: 20}
      - {combo: U1, at: right, M3: -180, V2: -140}

  - id: C1
    kind: column
    b: 600
    h: 600                # بعد مقطع در راستای محور ۲
    clear_height: 2700
    bars: 16T20
    per_face: {b: 5, h: 5}    # میلگردهای گوشه در هر دو وجه شمرده می‌شوند
    ties: {end: 5T10@100, mid: 5T10@120, end_length: 600, first: 50, hook: 135}
    forces:               # نیروهای ضریب‌دار؛ فشار مثبت است
      - {combo: U1, P: 1500, M2: 40, M3: 180, V2: 110, V3: 30}
