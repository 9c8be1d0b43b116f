left: {en: left, fa: انتهای چپ}
mid: {en: mid, fa: میانه دهانه}
right: {en: right, fa: انتهای راست}
top: {en: top, fa: بالا}
bottom: {en: bottom, fa: پایین}
mid_height: {en: mid-height, fa: میانه ارتفاع}
top_face: {en: top bars, fa: آرماتور بالا}
bottom_face: {en: bottom bars, fa: آرماتور پایین}
end_zone: {en: end zone, fa: ناحیه بحرانی}
mid_zone: {en: middle zone, fa: ناحیه میانی}
along_h: {en: along h, fa: در راستای h}
along_b: {en: along b, fa: در راستای b}
each_side: {en: "{bars} on each side", fa: "{bars} در هر گونه"}
