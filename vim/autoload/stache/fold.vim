" Folds follow the data: one for each object, list, item and text of several lines.

let s:cpo_save = &cpo
set cpo&vim

let s:opening = '^\s*{{{{\s*\zs[^ \t/{}]\+'
let s:address = '\<\(key\|path\)\s*=\s*\(["'']\)\(.\{-}\)\\\@<!\2'
let s:segment = '\[''\%(\\.\|[^'']\)*''\]\|\[[^]]*\]\|[^.[]\+'

function! s:SegmentsOf(line) abort
  let found = matchlist(a:line, s:address)
  if empty(found) || found[1] ==# 'key'
    return [get(found, 3, '')]
  endif
  let segments = []
  call substitute(found[3], s:segment, '\=string(add(segments, submatch(0)))', 'g')
  return segments
endfunction

" How many objects, lists and items a block shares with the one before it.
function! s:CountShared(previous, segments) abort
  let shared = 0
  while shared < min([len(a:previous), len(a:segments)]) - 1
    let [old, now] = [a:previous[shared], a:segments[shared]]
    if now ==# '[+]' || (now !=# old && now !=# '[=]')
      break
    endif
    let shared += 1
  endwhile
  return shared
endfunction

function! s:FindLevels() abort
  let lines = getline(1, '$')
  let levels = repeat([0], len(lines))
  let [previous, previous_end, at] = [[], -1, 0]
  while at < len(lines)
    let name = matchstr(lines[at], s:opening)
    if name ==# ''
      let at += 1
      continue
    endif
    let end = match(lines, '\V{{{{/' . escape(name, '\') . '}}}}', at)
    let end = end < 0 ? at : end
    let segments = s:SegmentsOf(lines[at])
    let shared = s:CountShared(previous, segments)
    " The comments right above a block fold with it.
    let start = at
    while start > previous_end + 1 && lines[start - 1] =~# '\S'
      let start -= 1
    endwhile
    for line in range(previous_end + 1, end)
      let levels[line] = line < start ? shared : len(segments) - (end == at || line < at)
    endfor
    if previous_end >= 0 && levels[previous_end] > shared
      let levels[previous_end] = start > previous_end + 1 ? levels[previous_end] : '<' . (shared + 1)
    endif
    let [previous, previous_end, at] = [segments, end, end + 1]
  endwhile
  return levels
endfunction

function! stache#fold#level(line) abort
  let known = get(b:, 'stache_folds', {'tick': -1})
  " Typing within a line seldom changes a fold, and must stay quick in a long file.
  let is_typing = mode() =~# '^[iR]' && known.tick >= 0 && len(known.levels) == line('$')
  if known.tick != b:changedtick && !is_typing
    let b:stache_folds = {'tick': b:changedtick, 'levels': s:FindLevels()}
  endif
  return b:stache_folds.levels[a:line - 1]
endfunction

function! stache#fold#text() abort
  let lines = getline(v:foldstart, v:foldend)
  let first = max([match(lines, s:opening), 0])
  let text = matchstr(join(lines[first : first + 1]), '}}}}\s*\zs.\{-}\ze\%({{{{\|$\)')
  return printf('%s  %s  (%d lines) ', get(matchlist(lines[first], s:address), 3, ''), strcharpart(text, 0, 50), len(lines))
endfunction

let &cpo = s:cpo_save
unlet s:cpo_save
