graph [ directed 1 node [ id 1 label "a&amp;&#233;" ] node [ id 2 label "b" g [ x 1 ] ]
edge [ source 1 target 2 value 3 ] ]
