frame_design: {en: frame design, fa: طراحی قاب}
wall_design: {en: wall design, fa: طراحی دیوار}
framing_low: {en: designed as ordinary, fa: طراحی‌شده به‌صورت معمولی}
framing_intermediate: {en: designed as intermediate, fa: طراحی‌شده به‌صورت متوسط}
framing_high: {en: designed as special, fa: طراحی‌شده به‌صورت ویژه}
combinations_missing: {en: "These combinations are not in the model:", fa: "ترکیب‌های زیر در مدل نیست:"}
combinations_doubted: {en: "These combinations may not be in the model:", fa: "ممکن است ترکیب‌های زیر در مدل نباشد:"}
