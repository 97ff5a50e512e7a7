autocmd BufNewFile,BufRead *.stache setlocal filetype=stache
