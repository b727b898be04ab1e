format: 1
title: "Ties <script>alert(1)</script> #panic() $x$"
short_title: Ties
notice: Made up for the tests.
