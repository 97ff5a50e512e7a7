if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

let s:cpo_save = &cpo
set cpo&vim

setlocal commentstring={{!\ %s\ }}
" A body is verbatim, so nothing may indent or wrap it unasked.
setlocal comments= formatoptions-=t formatoptions-=c nosmartindent nocindent
setlocal foldmethod=expr foldexpr=stache#fold#level(v:lnum) foldtext=stache#fold#text() foldlevel=99
let b:undo_ftplugin = 'setlocal commentstring< comments< formatoptions< smartindent< cindent< omnifunc<'
      \ . ' foldmethod< foldexpr< foldtext< foldlevel<'

if has('nvim-0.7')
  lua require('stache.server').attach()
  let b:undo_ftplugin .= ' | call v:lua.require''stache.server''.detach()'
endif

let &cpo = s:cpo_save
unlet s:cpo_save
