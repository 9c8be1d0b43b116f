# The workbook of findings. A sheet's name has 31 characters at most.
findings: {en: Findings, fa: نتایج کنترل}
waivers: {en: Waivers, fa: پذیرش‌های بازبین}
notes: {en: Notes, fa: فرض‌ها و یادداشت‌ها}
summary: {en: Summary, fa: خلاصه}
story: {en: Storey, fa: طبقه}
kind: {en: Kind, fa: نوع عضو}
status: {en: Status, fa: وضعیت}
unit: {en: Unit, fa: واحد}
action: {en: "Remedy, data needed or reason for the waiver", fa: راه اصلاح، اطلاعات مورد نیاز یا دلیل پذیرش}
rechecked: {en: Checked again, fa: دوباره کنترل‌شده}
rechecked_yes: {en: "yes", fa: بله}
rechecked_no: {en: "no", fa: خیر}
note: {en: Kind of note, fa: نوع یادداشت}
manual: {en: Left to the reviewer, fa: کنترل با مهندس کنترل‌کننده است}
project: {en: Project, fa: پروژه}
office: {en: Office, fa: دفتر کنترل}
checks: {en: "Checks: {status}", fa: "کنترل‌ها: {status}"}
