// Stylesheets for each syntax, one to a line, with `⏎` for a line break. Dart Sass says what each must give.

const sheets = ({ raw: [text] }) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.replaceAll('⏎', '\n').replaceAll('⇥', '\t').replaceAll('␍', '\r'));

const scss = {
  valid: sheets`
a{b:c}
a{b:c d{e:f}}
a{b: c d{e:f}}
a{b:1{e:f}}
a{b :c{e:f}}
a{b::c{e:f}}
a{b:c;;d:e;}
a{b:#{c}{e:f}}
a{b:-c{e:f} g:-1{h:i}}
a{b:c(";"){e:f}}
a{b:c("{");d:url(e{f});g:h/*{*/}
a{b:{c:d{e:f}}}
a{b:{@if true{c:d{e:f}}@else{g:h}} i:j}
@mixin m{@content}a{b:{@include m{c:d}/* e */$f:1;g:$f}}
a{*b:c;* d:e;.f:g;#h:i;:j:k;l/**/:m;n /**/:o;p/**//**/:q}
a{b\61 c:d;#{e}-#{f}1:g;-#{h}:i;é:j}
a{b // c⏎: // d⏎e}
a{--b:c;--d: e  f ;--g:;--h: ;--#{i}:#{1+1}"#{2+2}"}
a{--b: {c:d;e:f};--g:[h;(i)];--j:k//l⏎;--m:/* n */ url( o//p )}
a{--b:\61 b \{ !important $c 1+1}
a{--b:⏎    c⏎⏎      d}
a{#{--b}:1+1}
--a:b{c:d}
a,⏎b>c[d="e#{1}{"]:not(f,[g]),/* h */i // j⏎{k:l}
.a\{,.\31 0#{1}{b:c}
/* a #{1+1} * # */ /**/ /*!␍⏎b*/
a{/* b */c:d;/* e */}
@function f(){/* #{$x} */@return 1}a{b:f()}
@if false{} /* a */ // b⏎ @else if false{} /* c */ @else{d{e:f}} /* g */
@charset "a" b{c:d}
@charset 'a#{b}';@use "sass:math";/* c */@use "sass:list" as l;@forward "sass:map" as m-* hide a,$b;
a{@charset "x";}
@a;@b c;@d{}@e f{g:h;i{j:k}}
@a b   c⏎⏎  d \61  'x' (y;z) url( //u ) /* v */ // w⏎{b:c}
@a /* b */ c!d;@e(f);@g"h"
@#{a}b#{c} #{d};@media#{x} y;@if#{""} z;@IF a{b:c}
@elseif a{b:c}
@keyframes #{a}{from{b:c}50.5%,TO{b:d}}
@font-face{a:{b:c}}
@function --a(--b <c>) returns <d>{result: $a 1+1;@media x{RESULT: {b}}c:{result:1+1}#{result}:1+1}
@FUNCTION --a(){result:$b}a{result:1+1}
@-moz-document url(a),url-prefix(http://b), domain(c),regexp("d#{1}"), url('e'), #{f}{g{h:i}}
@media a,ONLY b AND (c),not d and NOT (e),#{f} and #{"(g)"} and (h){i{j:k}}
@media not (a),(b) OR (c)or (d),((e) and (not (f))) and ((g)){i{j:k}}
@media (a:1+1) and (1+1<=b<3) and (c>=1) and (d="e") and (2>f>1) and (g:1<2) and (h:(1<2)){i{j:k}}
@media (1==1) and ([1<2]) and (a(1<2)){i{j:k}}
@media a#{b}c and/**/(d),not #{e}{i{j:k}}
@supports (a:1+1) AND (b  c) and d( e ) and #{"(f)"} and (--g:1+1) and (--#{h} : i){j{k:l}}
@supports NOT ((a:b) or ((c:d) or (not(e:f))) or ((g:h)and(i:j))){j{k:l}}
@supports (not (not (a:b))){j{k:l}}
@supports (#{a} or (b:c)) and (#{d}) and (#{e}:f) and (--g h:1+1) and (/**/ i;j) and k#{l}(m:n){j{k:l}}
a{@at-root b{c:d}@at-root{e{f:g}}@at-root #{&}-h,i{j:k}}
@media a{b{@at-root (without:media){c:d}@at-root (with:"rule" x){e:f}}}
a{b:c}d{@extend a;@extend x!optional;@extend #{y} !OPTIONAL}
@mixin m{@extend a}a{b:c}d{@include m}
@import "a#{b}.css",'c.css',url(d#{1}),url("e"+"f"),URL(g),"http://h","//i/j";
@import "a" b c(d  e) supports(f:1+1) g (h:i) and (j),k;
@import "a" b,c;@import "d" e(f),"g.css";@import "h" (i);@import "j" k and(l);@import url(m) #{n}o(p)
@import "a" SUPPORTS(not (b:c)) supports((d:e)) supports((f:g) or (h)) supports(i(⏎j)) supports(--k: l) supports((m));
a{@import "b.css";@mixin m($c:1,$d...){e:$c}@function f($g){@return $g}@include m(f(2))}
@mixin m{@content(1);@content(2)}a{@include m using($b){c:$b}}
@mixin m{@content}a{@include m{b:c}@debug d;@warn e}
$a:0!default;a{$a:1!global;@each $b,$c IN (d:e){#{$b}:$c}@for $i from 1 to 2{f:$i}@while $a<2{$a:2;g:h}}
`,
  invalid: sheets`
a:b;
a
a{b}
a{b:}
a{b:;}
a{b:c d:e}
a{b: c
{a:b}
a{b:c}}
a[b{c:d}
a(b]{c:d}
[a#{"]:is(b"}){c:d}
a!b{c:d}
$a{b:c}
a{b:c!d}
@if false{a:b}
@media a{b:c}
--a:b;
a{--b:(c}
a{--b:c)}
a{--b:"c}
a{--b:/*}
a{b:{--c:d}}
a{b:{.c{d:e}}}
a{b:{@media c{d:e}}}
a{b:{@if true{@d;}}}
@function f(){a:b}
@function f(){a{b:c}}
@function f(){@a;}
@function f(){@include a}
@mixin m{@content}@include m{@function f(){@return 1}}
@mixin m{a{@mixin n{}}}
@if true{a{@function f(){@return 1}}}
@mixin m{a{@import "b"}}
@mixin __a{}@include --a;
a{@use "sass:math"}
a{}@use "sass:math";
a{@return 1}
a{@content}
a{@else{}}
@if false{@extend a}
a{@extend}
a{@extend b ! optional}
a{@extend b{}}
/* a
/* #{ */
@charset a;
@ a;
@a!b;
@a (b;
@media{}
@media a,{}
@media not{}
@media not(a){}
@media a and(b){}
@media a and b{}
@media a b c{}
@media a or (b){}
@media (a) and (b) or (c){}
@media a and not (b) and (c){}
@media (a) and not (b){}
@media (1<a>2){}
@media (1=a=2){}
@media (){}
@media a;
@supports{}
@supports a{}
@supports a (b){}
@supports #{a}b{}
@supports (1 a){}
@supports (not a){}
@supports (--a:){}
@supports (--a:b;c){}
@supports (a:b) (c:d){}
@supports not (a:b) and (c:d){}
@supports (a:b) and not (c:d){}
@supports (a:b) and not(){}
@supports (a:b) and (c:d) or (e:f){}
@supports (#{a} and b){}
@import a;
@import "a" b,"c.css";
@import "a" (b) c;
@import "a" supports(b);
@import "a" supports(b(c) and (d:e));
a{@at-root (with:b) c{}}
a{@at-root;}
`,
};

const indented = {
  valid: sheets`
a⏎  b: c⏎  d⏎    e: f⏎  g: h⏎i⏎ j: k
⏎⏎a␍⏎⇥b: c␍⏎  ␍⏎⇥d␍⇥⇥⇥e: f␍
a⏎b⏎  c: d⏎e
a⏎  b:c⏎    d: e⏎  f:1⏎  g:⏎    h:i⏎    @if true⏎      j:k⏎  l: m⏎    n: o
a⏎  b: c; // d⏎  e: f; /* g */⏎  h: i // j
a, // b⏎c,⏎    d⏎  e: f
a[b=⏎c]:not(⏎d)⏎  e: f
\:hover⏎  a: b⏎c⏎  + d⏎    e: f⏎  +#{g}⏎    h: i
=m($a: 1)⏎  b: $a⏎  @content⏎= n⏎  +m⏎c⏎  +m(2)⏎    d: e⏎  +n;
@mixin⏎  m⏎  @content(1)⏎a⏎  @include⏎    m using⏎  ($b)⏎    c: $b
@function⏎f⏎($a,⏎$b)⏎  /* c⏎  @return⏎$a +⏎ $b⏎a⏎  b: f(1,⏎2)
$a⏎:⏎not⏎ false and⏎1 !default⏎b⏎  c: $a
$a: (b: 1,⏎c: [d⏎e])⏎$f: [g⏎[h⏎]⏎(i)]⏎j⏎  k: $f #{1⏎+ 1}
a⏎  b: c,⏎  d: 1%⏎  j: %⏎  k: or⏎  e: f !important⏎  g: "h\⏎  i"
@if false⏎@else if false⏎  a⏎    b: c⏎@else⏎  d⏎    e: f
@if true⏎  @if false⏎    a⏎      b: c⏎@else⏎  d⏎    e: f
@if false⏎@else⏎  if a⏎    b: c
@each⏎$a⏎,⏎$b⏎in⏎(c: d)⏎  #{$a}⏎    e: $b
@for⏎$i⏎from⏎1⏎through⏎2⏎  a⏎    b: $i
$i: 0⏎@while⏎ $i < 1⏎  $i: 1⏎  a⏎    b: c
/* a⏎@use⏎  "sass:math" as⏎  *⏎@forward "sass:list" as l-*⏎@forward "sass:map" show a,⏎  b⏎c⏎  d: div(1, 2)
// a⏎  it's "b⏎⏎    c: (⏎d⏎  // e⏎     f⏎  g: h⏎// i
/* a⏎⏎      b #{1+⏎1}⏎ c */ // d⏎/*⏎⏎  e⏎/*⏎f⏎/* g
a⏎  /* b⏎⏎  ⏎     c⏎        d⏎  e: f
a⏎  --b: c //d ⏎  --e: {f⏎g}⏎  --h:⏎  i: j
@charset "a"⏎@b⏎@c d // e⏎@f g(⏎h)⏎  i: j⏎@k l;
@media (a:⏎b) and ((c)⏎or (d)), e⏎  f⏎    g: h⏎@media i
@supports (a:⏎b) and c(⏎d) and (not⏎(e))⏎  f⏎    g: h
a⏎  @at-root⏎    b⏎      c: d⏎  @at-root e,⏎  f⏎    g: h⏎  @at-root (without:⏎media)⏎    i: j
a⏎  b: c⏎d⏎  @extend⏎    a !optional⏎  @extend a,⏎  e: f
@import "a.css", url(b), c.css, http://d/e f⏎@import "g" h, i⏎@import url(j) k(⏎l), "m" (n: o), p
@function --a()⏎  result: $b⏎c⏎  result: 1 + 1
@keyframes a⏎  from⏎    b: c⏎  50%⏎    b: d
`,
  invalid: sheets`
⏎  a⏎    b: c
a⏎    b: c⏎  d: e
a⏎  b: c⏎d⏎⇥e: f
a⏎ ⇥b: c
a {⏎  b: c⏎}
a⏎  b: c; d: e
a⏎  b: c;⏎    d: e
a;⏎  b: c
a⏎  b:⏎  c: d
a⏎  --b: c⏎    d: e
a⏎  b: "c⏎  d"
a⏎  b: (c
a: b
$a: 1⏎  + 2
$a: 1⏎  !default
$a: 1 +
@use "sass:math"⏎  as m
@import⏎  "a.css"
@import "a.css",⏎  "b.css"
@media⏎  a
@media (a)⏎  and (b)
@charset⏎  "a"
@mixin m⏎  @content⏎    a: b
@if true;
a⏎  @if true⏎@else
a⏎  @if true⏎    b: c⏎@else
/* a */ b
/* a */⏎  b
`,
};

const css = {
  valid: sheets`
a{b:true and not null or RED #FFF;c:not(d, e) and(f) or(g)}
a{b:1/2/c 1.0/2 /d;e:f//g;h:red\9;i:[j k],l;m:n(o=1)}
a{b:calc(1px + 2px * (3 - 1)) min(1px + 1%, 2px) rgb(0, 0, 0) c(calc(1 + 1));d:var(--e,)}
a{b:if(c(): true; else: null);d:url(//e) url(f g) U+1-2 !important}
a{--b:$c // 1 + 1⏎;&:d{e:f}g{h:i}}
@use "a";@forward "b";@else{c:d}
@import "a";@import url(b) supports(c:null) (d:true);@import url("e");
@media (a:null) and (1<b){c{d:e}}
@supports (a:true) and (--b:c){d{e:f}}
@function --a(){result:$b}
/* a */@charset "b";@font-face /* // */ /**/{c:d}
`,
  invalid: sheets`
$a:b;
a{b:$c}
a{b:c.$d}
a{b:c.d()}
a{b:#{c}}
a{b:"#{c}"}
a{--b:#{c}}
#{a}{b:c}
/* #{a} */
// a
a // b⏎{c:d}
a{b: // c⏎d}
@a b // c⏎;
@media a // b⏎{}
@a // b⏎{}
@supports (// a⏎b){}
a{b:c+d(1 + 2)}
a{b:1 + 2}
a{b:1 % 2}
a{b:1 == 2}
a{b:calc(1 < 2)}
a{b:calc(c(1 + 2))}
a{b:+c}
a{b:(c)}
a{b:()}
a{b:(c:d)}
a{b:&}
a{b:c(d...)}
a{b:c(d,)}
a{b:if(sass(true): c)}
a{b:if(c(): 1 + 1)}
a{b:lighten(red, 1%) nth(a, 1)}
a{b:{c:d}}
a{b: c{d:e}}
a{@extend b}
a{@at-root b{c:d}}
@mixin a{}
@include a;
@function a(){}
@if a{}
@each a in b{}
@debug a;
@import "a","b";
@import url("a" + "b");
@media (a:1+1){}
@supports (a:1+1){}
`,
};

export const CASES = { scss, indented, css };
