if exists('b:current_syntax')
  finish
endif

let s:cpo_save = &cpo
set cpo&vim

let s:aliases = {'js': 'javascript', 'ts': 'typescript', 'md': 'markdown', 'mdx': 'markdown', 'yml': 'yaml',
      \ 'handlebars': 'html', 'hbs': 'html'}
let s:name = '[^ \t/{}]\+'
let s:attributes = '\%("\%(\\"\|[^"]\)*"\|''[^'']*''\|\_[^"''{}]\)\{-}'
let s:opening = '{{{{\s*' . s:name . '\_s' . s:attributes
let s:closing = '{{{{/' . s:name . '}}}}'

" The usual languages, and any other that the file names.
function! s:FindLanguages() abort
  let languages = {'html': 1, 'handlebars': 1, 'markdown': 1, 'css': 1, 'js': 1, 'json': 1}
  for line in filter(getline(1, '$'), 'stridx(v:val, "lang") >= 0')
    let name = matchstr(line, '{{{{.\{-}\slang\s*=\s*["'']\zs\w\+\ze["'']')
    let syntax = get(s:aliases, name, name)
    if name !=# '' && syntax !=# 'stache' && globpath(&runtimepath, 'syntax/' . syntax . '.vim') !=# ''
      let languages[name] = 1
    endif
  endfor
  return keys(languages)
endfunction

" `keepend` stops whatever is open in the body, such as a string, at the closing tag.
function! s:AddBlock(group, attribute, contained) abort
  execute 'syntax match stacheTag_' . a:group . ' #' . s:opening . a:attribute . s:attributes . '}}}}#'
        \ 'contains=stacheAddress nextgroup=stacheBody_' . a:group 'skipnl skipempty'
  execute 'syntax region stacheBody_' . a:group 'start=/\%({{{{\/\)\@!/ matchgroup=stacheTag end=#' . s:closing . '#'
        \ 'contained keepend contains=stacheNested,stachePlaceholder' . a:contained
  execute 'highlight default link stacheTag_' . a:group 'stacheTag'
endfunction

let s:languages = s:FindLanguages()
let s:included = {}
for s:language in s:languages
  let s:syntax = get(s:aliases, s:language, s:language)
  if !has_key(s:included, s:syntax)
    let s:included[s:syntax] = 1
    execute 'syntax include @stache_' . s:syntax 'syntax/' . s:syntax . '.vim'
    unlet! b:current_syntax
  endif
endfor

syntax case match
syntax spell toplevel
call s:AddBlock('text', '', ',@Spell')
for s:language in s:languages
  let s:attribute = s:language ==# 'json' ? '\%(lang\|type\)' : 'lang'
  call s:AddBlock(s:language, '\s\@1<=' . s:attribute . '\s*=\s*["'']' . s:language . '["'']', ',@stache_' . get(s:aliases, s:language, s:language))
endfor
execute 'syntax match stacheTag #' . s:closing . '#'
execute 'syntax region stacheNested start=#{{{{\z(' . s:name . '\)# end=#{{{{/\z1}}}}# contained extend contains=stacheNested'
syntax match stacheAddress /\%(\s\%(key\|path\)\s*=\s*\)\@12<=\%("\%(\\"\|[^"]\)*"\|'[^']*'\)/ contained
syntax match stachePlaceholder /{\@1<!{{{\=[^{}]\+}}}\=/ contained containedin=htmlString
syntax region stacheComment start=/{{\~\=!/ end=/}}/
syntax region stacheComment start=/{{\~\=!--/ end=/--\~\=}}/
syntax region stacheComment start=/{!--/ end=/--}/

syntax sync clear
execute 'syntax sync match stacheSync grouphere NONE #' . s:closing . '\zs\s*$#'
syntax sync minlines=50 maxlines=5000

" No standard group is dim in every colour scheme, and a new scheme clears this one.
function! s:Dim() abort
  highlight default stacheTag ctermfg=DarkGray guifg=#808080
endfunction
call s:Dim()
augroup stache_colours
  autocmd! ColorScheme * call s:Dim()
augroup END
highlight default link stacheAddress Identifier
highlight default link stachePlaceholder Special
highlight default link stacheComment Comment

let b:current_syntax = 'stache'

let &cpo = s:cpo_save
unlet s:cpo_save
