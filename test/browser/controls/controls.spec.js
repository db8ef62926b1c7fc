// Real controls, each beside its twin on `useState`. The parsers are named in the app's page.jsx.
import {
  choose,
  clear,
  click,
  clickThrows,
  compose,
  focus,
  insert,
  is,
  reload,
  stepDown,
  twins,
  unlikeTwin,
} from './twins.js';

const libraries = ['html', 'mui', 'antd', 'aria'];
const erase = '{Control+a}{Backspace}';

/** Gives a function that defines tests of one control. */
const testsOf =
  (library, control, options) =>
  (title, parser, link, ...steps) =>
    twins(title, { library, control, parser, link, ...options }, ...steps);

for (const text of libraries.map((library) => testsOf(library, 'text'))) {
  text(
    'each letter shows, and only valid text is shared',
    'three letters',
    '',
    focus,
    'te',
    is('te', '', ''),
    'a',
    is('tea', '?k=tea', 'tea'),
    '{Backspace}',
    is('te', '', ''),
    '{Tab}',
    is('te', '', ''),
  );
  text(
    'spaces stay, and so does the caret',
    'trimmed',
    '',
    focus,
    'earl ',
    is('earl ', '?k=earl', 'earl'),
    'grey',
    is('earl grey', '?k=earl+grey', 'earl grey'),
    '{Home} a{Backspace}',
    is(' earl grey', '?k=earl+grey', 'earl grey'),
  );
  text(
    'an IME composes text that is refused at first',
    'three letters',
    '',
    focus,
    compose('m'),
    compose('ま'),
    compose('まっちゃ'),
    insert('抹茶'),
    is('抹茶', '', ''),
    '{Home}',
    compose('こ'),
    insert('濃'),
    is('濃抹茶', '?k=濃抹茶', '濃抹茶'),
  );
  text(
    'an emptied field stays empty',
    'three letters or tea',
    '?k=mint',
    focus,
    erase,
    is('', '', 'tea'),
    'm',
    is('m', '', 'tea'),
  );
}

for (const library of libraries) {
  const number = testsOf(library, 'number');
  // React Aria reports a number only when the user has finished with it.
  const done = library === 'aria' ? ['{Enter}'] : [];
  number(
    'an emptied field removes the key',
    'float',
    '?k=5',
    focus,
    erase,
    ...done,
    is('', '', null),
    '-1.05',
    ...done,
    is('-1.05', '?k=-1.05', -1.05),
  );
  number(
    'an emptied field stays empty',
    'integer or 10',
    '?k=5',
    focus,
    erase,
    ...done,
    is('', '', 10),
    '105',
    ...done,
    is('105', '?k=105', 105),
    erase,
    '{Tab}',
    is('', '', 10),
  );
  number(
    'a number may start below the minimum',
    'at least 18',
    '',
    focus,
    '{Control+a}2',
    ...done,
    is('2', '', 18),
    '5',
    ...done,
    is('25', '?k=25', 25),
    '{ArrowLeft}{Backspace}{Tab}',
    is('5', '', 18),
  );
  number(
    'a fraction stays as it was typed',
    'integer',
    '',
    focus,
    '3.7',
    ...done,
    is('3.7', '?k=4', 4),
  );
}

const day = '?k=2025-07-17';
for (const [library, control, emptyYear] of [
  ['html', 'date', 'yyyy'],
  ['html', 'date that gives an invalid Date', 'yyyy'],
  ['mui', 'date', 'YYYY'],
  ['aria', 'date', 'yyyy'],
]) {
  const date = testsOf(library, control);
  const toYear = [focus, '{ArrowRight}{ArrowRight}'];
  // React Aria deletes a digit at a time, and reports nothing until every part is empty.
  const [wipe, empty] =
    library === 'aria'
      ? ['{Backspace}'.repeat(10), 'mm/dd/yyyy']
      : ['{Backspace}', `07/17/${emptyYear}`];
  date(
    'each digit of a new year shows',
    'day',
    day,
    ...toYear,
    '1987',
    is('07/17/1987', '?k=1987-07-17', '1987-07-17'),
    wipe,
    is(empty, '', null),
  );
  date(
    'an emptied field stays empty',
    'day or new year',
    day,
    ...toYear,
    wipe,
    is(empty, '', '2020-01-01'),
  );
  date(
    'a year may start below the minimum',
    'day since 2000',
    '?k=2025-07-17T00:00:00.000Z',
    ...toYear,
    '2019',
    is('07/17/2019', '?k=2019-07-17T00:00:00.000Z', '2019-07-17'),
  );
}

const picker = testsOf('antd', 'date');
picker(
  'a new year, and the cross',
  'day',
  day,
  focus,
  '{Home}{Delete}{Delete}19{Enter}',
  is('1925-07-17', '?k=1925-07-17', '1925-07-17'),
  clear,
  is('', '', null),
);
picker(
  'a typed day that is refused stays',
  'day since 2000',
  '?k=2025-07-17T00:00:00.000Z',
  focus,
  '{Home}{Delete}{Delete}19{Enter}',
  is('1925-07-17', '', null),
);

picker(
  'the cross shows the default, as any button that sets null does',
  'day or new year',
  day,
  unlikeTwin,
  clear,
  is('2020-01-01', '', '2020-01-01'),
);

for (const library of libraries) {
  const select = testsOf(library, 'select');
  // Playwright's `selectOption` only sends events, so the native select gets real keys.
  const black = library === 'html' ? [focus, '{End}'] : [choose('black')];
  const none = { html: [focus, '{Home}'], antd: [clear] }[library] ?? [choose('Any')];
  select(
    'no choice removes the key',
    'choice',
    '?k=green',
    ...none,
    is('Any', '', null),
    ...black,
    is('black', '?k=black', 'black'),
  );
  select(
    'no choice shows the default',
    'choice or green',
    '',
    ...black,
    is('black', '?k=black', 'black'),
    unlikeTwin,
    ...none,
    is('green', '', 'green'),
  );
}

testsOf('antd', 'select', { hook: 'useQueryStates' })(
  'undefined in a patch leaves the key alone',
  'choice',
  '?k=black',
  unlikeTwin,
  clear,
  is('black', '?k=black', 'black'),
);
testsOf('mui', 'autocomplete')(
  'emptied text stays empty',
  'choice or green',
  '?k=black',
  focus,
  erase,
  is('', '', 'green'),
  'b{ArrowDown}{Enter}',
  is('black', '?k=black', 'black'),
);
testsOf('antd', 'text')(
  'the cross removes the key',
  'three letters',
  '?k=mint',
  clear,
  is('', '', ''),
  't',
  clear,
  is('', '', ''),
);
testsOf('antd', 'text')(
  'the cross leaves the field empty',
  'three letters or tea',
  '?k=mint',
  clear,
  is('', '', 'tea'),
);
testsOf('antd', 'number')(
  'a step may go below the minimum',
  'at least 18',
  '',
  focus,
  '{ArrowDown}',
  is('17', '', 18),
  stepDown,
  is('16', '', 18),
);
testsOf('mui', 'autocomplete with labels')(
  'emptied text stays empty',
  'choice or green',
  '?k=black',
  focus,
  erase,
  is('', '', 'green'),
);
testsOf('mui', 'German number')(
  'an emptied field stays empty',
  'float or 10',
  '?k=1.5',
  is('1,5', '?k=1.5', 1.5),
  focus,
  erase,
  '{Tab}',
  is('', '', 10),
);
testsOf('aria', 'search')(
  'Escape removes the key',
  'three letters',
  '?k=mint',
  focus,
  '{Escape}',
  is('', '', ''),
  't{Escape}',
  is('', '', ''),
);
testsOf('html', 'textarea')(
  'a new line stays',
  'trimmed',
  '?k=a',
  focus,
  '{Enter}',
  is('a\n', '?k=a', 'a'),
  'b',
  is('a\nb', '?k=a\nb', 'a\nb'),
);

// The twin goes to page 1 on each change, and the page is compared like the text.
for (const hook of ['useQueryState', 'useQueryStates']) {
  const title = `null for another key gives its default, with ${hook}`;
  testsOf('html', 'text', { hook })(title, 'three letters', '?page=3', focus, 't', is('t', '', ''));
  testsOf('html', 'text that gives null', { hook })(
    title,
    'text or tea',
    '?k=a&page=3',
    focus,
    '{Backspace}',
    is('', '', 'tea'),
  );
  testsOf('antd', 'number', { hook })(
    title,
    'integer or 10',
    '?k=5&page=3',
    focus,
    '{Backspace}',
    is('', '', 10),
  );
}

testsOf('html', 'text', { hook: 'useQueryStates, page first' })(
  "null for another key gives its default, though the text has that key's number",
  'text',
  '?k=tea+3&page=3',
  focus,
  '5',
  is('tea 35', '?k=tea+35', 'tea 35'),
);

const inShadow = { inShadow: true };
testsOf('html', 'text', inShadow)(
  'in a shadow root',
  'three letters',
  '',
  focus,
  'te',
  is('te', '', ''),
  'a',
  is('tea', '?k=tea', 'tea'),
);
testsOf('antd', 'number', inShadow)(
  'in a shadow root',
  'integer or 10',
  '?k=5',
  focus,
  '{Backspace}',
  is('', '', 10),
);

testsOf('mui', 'date', inShadow)(
  'in a shadow root',
  'day or new year',
  day,
  focus,
  '{Backspace}',
  is('MM/17/2025', '', '2020-01-01'),
);
// This one reports its number when the focus is already on its way out.
const ariaInShadow = testsOf('aria', 'number', inShadow);
ariaInShadow(
  'in a shadow root, a refused number stays after Tab',
  'at least 18',
  '?k=25',
  focus,
  '{Backspace}{Tab}',
  is('2', '', 18),
);
ariaInShadow(
  'in a shadow root, an emptied field stays empty after Tab',
  'integer or 10',
  '?k=5',
  focus,
  '{Backspace}{Tab}',
  is('', '', 10),
);
testsOf('html', 'text', inShadow)(
  'in a shadow root, a refused value from a button throws',
  'three letters',
  '?k=mint',
  focus,
  unlikeTwin,
  clickThrows('Set x', 'Cannot write "k"'),
  is('mint', '?k=mint', 'mint'),
);

const text = testsOf('html', 'text');
text(
  'the caret stays in text that is tidied',
  'lower case',
  '?k=eagrey',
  focus,
  '{Home}{ArrowRight}{ArrowRight}RL',
  is('eaRLgrey', '?k=earlgrey', 'earlgrey'),
  '{Shift+ArrowLeft}',
  insert('L G'),
  '{Delete}',
  is('eaRL Grey', '?k=earl+grey', 'earl grey'),
);
text(
  'empty text that the parser takes is a value',
  'text or tea',
  '',
  focus,
  erase,
  is('', '?k=', ''),
);
text(
  "a reload shows the URL's value",
  'trimmed',
  '',
  focus,
  ' a ',
  is(' a ', '?k=a', 'a'),
  unlikeTwin,
  reload,
  is('a', '?k=a', 'a'),
);
testsOf('html', 'number')(
  'a reload shows the default',
  'integer or 10',
  '?k=5',
  focus,
  erase,
  is('', '', 10),
  unlikeTwin,
  reload,
  is('10', '', 10),
);
text(
  'a button, or another hook, replaces unfinished text',
  'three letters or tea',
  '',
  focus,
  '{Backspace}',
  unlikeTwin,
  click('Reset'),
  is('tea', '', 'tea'),
  focus,
  '{Backspace}',
  is('te', '', 'tea'),
  click('Set mint elsewhere'),
  is('mint', '?k=mint', 'mint'),
);
for (const button of ['Set x', 'Set x later']) {
  text(
    `a refused value from "${button}" throws, and changes nothing`,
    'three letters',
    '?k=mint',
    focus,
    'y',
    unlikeTwin,
    clickThrows(button, 'Cannot write "k"'),
    is('minty', '?k=minty', 'minty'),
  );
}
