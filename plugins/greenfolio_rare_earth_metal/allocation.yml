clause: A.3.4
text: {zh: 只按质量分配。, en: Allocation is by mass only.}
permitted: [mass]
default: mass
