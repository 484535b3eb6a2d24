title: Robustness of Operational Matrices of Differentiation for Solving State-Space Analysis and Optimal Control Problems
authors: E. Tohidi, F. Soleymani, A. Kilicman
source: Abstract and Applied Analysis 2013, Article ID 535979
doi: 10.1155/2013/535979
note: The paper numbers its examples from 3.
