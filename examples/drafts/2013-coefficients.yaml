# For whoever holds the text of ISO 12217-2:2013. The 2015 foreword says that three coefficients were corrected, but not
# from what, so `iso12217-2:2013` leaves them unknown. Copy this file, and type each one in the place of `unknown`:
#
#     righting assess BOAT --rules 2013-coefficients.yaml
#     righting diff 2013-coefficients.yaml iso12217-2:2015 BOAT
#
# A verdict that rests on one of them is marked provisional, with the evidence `user`.
format: 1
id: 2013-with-coefficients
title: ISO 12217-2:2013, with the coefficients typed in
extends: iso12217-2:2013
coefficients:
  # 6.3.2.3, formula 2: the factor before SMA_RECESS / SMA_WP. 2015 has 245.
  recess_sma_coefficient: unknown
  # 6.3.2.4, formula 3: the factor before (l * b**3 / (L_H * B_H**3))**0.7. 2015 has 270.
  recess_dimension_coefficient: unknown
  # H.3.2 c): the factor that turns mass times metacentric height into the moment for 1 deg, in N*m. 2015 has 0.1711.
  trimmed_moment_coefficient: unknown

# The foreword does not say which number of each formula changed. If another one differs, such as the exponent of
# formula 3, take the # from these lines and type the formula as it is printed.
# rules:
#   "6.3.2":
#     quantities:
#       GM_loss_by_dimensions: recess_dimension_coefficient * (l_zone * b_zone**3 / (L_H * B_H**3))**0.7
