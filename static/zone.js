// Tells the sign-up form the browser's time zone. Without it, the account gets the shop's.
"use strict";

document.querySelector("[name=zone]").value = Intl.DateTimeFormat().resolvedOptions().timeZone ?? "";
