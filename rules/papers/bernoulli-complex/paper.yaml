title: A Collocation Method Based on the Bernoulli Operational Matrix for Solving High-Order Linear Complex Differential Equations in a Rectangular Domain
authors: F. Toutounian, E. Tohidi, S. Shateyi
source: Abstract and Applied Analysis 2013, Article ID 823098
doi: 10.1155/2013/823098
note: The examples are set in the square with corners 0 and 1 + i. All nodes and tabulated points lie on its diagonal.
