# Members named by the grid.
one_form:
  en: a grid line takes exactly one of x, y, or through with two different points
  fa: هر محور باید تنها با یکی از x، y یا دو نقطه متفاوت (through) تعریف شود
title: {en: Axes, fa: محورها}
plain: {en: "{name}", fa: "{name}"}
member: {en: "{kind} {place}", fa: "{kind} {place}"}
on_storey: {en: "{name}, storey {story}", fa: "{name}، طبقه {story}"}
labelled: {en: "{name} ({label})", fa: "{name} ({label})"}
storey: {en: "Storey {story}", fa: "طبقه {story}"}
kind_joint: {en: Joint, fa: اتصال}
kind_building: {en: Building, fa: ساختمان}
end: {en: "{end} end", fa: "انتهای {end}"}
near: {en: "near {crossing}", fa: "نزدیک {crossing}"}
skew: {en: "from {start} to {end}", fa: "از {start} تا {end}"}
along: {en: "{line} {span}", fa: "{line} {span}"}
panel: {en: "{one}, {other}", fa: "{one}، {other}"}
line_on: {en: "on axis {axis}", fa: "محور {axis}"}
line_between: {en: "between axes {one} and {other}", fa: "میان محورهای {one} و {other}"}
line_outside: {en: "outside axis {axis}", fa: "بیرون محور {axis}"}
span_on: {en: "at {axis}", fa: "کنار محور {axis}"}
span_between: {en: "from {one} to {other}", fa: "بین {one} و {other}"}
span_outside: {en: "beyond {axis}", fa: "بیرون از {axis}"}
