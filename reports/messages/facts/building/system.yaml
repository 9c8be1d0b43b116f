system: {symbol: "system", en: Lateral system, fa: سیستم باربر جانبی}
H: {symbol: "H", en: Height from the seismic base to the roof, fa: ارتفاع ساختمان از تراز پایه تا بام}
