# Seeds three faults in sedlcd_icebreaker.v, which --port must find: D3 of a read and SEG7 are stuck
# high, and the static indicator never lights.
s/\.d_i  *(d)/.d_i(d | 8'h08)/
s/\.seg_lit_i  *(seg_lit)/.seg_lit_i(seg_lit | 200'h80)/
s/frs != frame/1'b0/
