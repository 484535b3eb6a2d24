title: Sinc functions in log(x/(1-x)), with step h
parameters: [h]
assume: h > 0
define:
  j: n - floor(size/2)
  w: pi*(log(x) - log(1-x))/h - pi*j
function: sin(w)/w
node: exp(j*h)/(1 + exp(j*h))
cardinal: true
fit: interpolation
