// Reports, as JSON in #result, what each framed page shows and what overflows in it.

// What sticks out of its box. On a narrow screen a table may scroll inside its own wrapper.
function overflows(page, tablesMayScroll) {
  const found = [];
  const boxes = page.querySelectorAll('html, div, p, li, td, th, h1, h2, small');
  for (const box of boxes) {
    if (box.scrollWidth > box.clientWidth + 1 && !(tablesMayScroll && box.matches('.wide'))) {
      found.push(box.localName + '.' + box.className + ': ' + box.textContent.trim().slice(0, 40));
    }
  }
  return found;
}

function clippedLabels(page) {
  return [...page.querySelectorAll('svg text')].filter(text => {
    const inner = text.getBoundingClientRect();
    const outer = text.ownerSVGElement.getBoundingClientRect();
    return inner.left < outer.left - 1 || inner.right > outer.right + 1
        || inner.top < outer.top - 1 || inner.bottom > outer.bottom + 1;
  }).map(text => 'svg: ' + text.textContent);
}

function usePrintRules(page) {
  for (const rule of [...page.styleSheets].flatMap(sheet => [...sheet.cssRules])) {
    if (rule.type === CSSRule.MEDIA_RULE) {
      rule.media.mediaText = rule.media.mediaText.includes('print') ? 'all' : 'not all';
    }
  }
}

function cells(table) {
  return table ? [...table.tBodies[0].rows].map(row => [...row.cells].map(cell => cell.firstChild.innerText)) : [];
}

function measure(frame) {
  const page = frame.contentDocument;
  const at = (width, tablesMayScroll) => {
    frame.style.width = width;
    return overflows(page, tablesMayScroll);
  };
  const seen = {
    title: page.title,
    subject: page.querySelector('.subject')?.innerText,
    summary: cells(page.querySelector('.front .data')),
    statistics: cells(page.querySelector('#results')?.parentElement.querySelector('.data')),
    active: [
      ...[...page.querySelectorAll('script, link, iframe, [src]')].map(element => element.outerHTML),
      ...frame.contentWindow.performance.getEntriesByType('resource').map(entry => entry.name),
    ],
    screen: at('1280px', false),
    narrow: at('360px', true),
  };
  usePrintRules(page);
  seen.print = [...at('177mm', false), ...clippedLabels(page)];
  return seen;
}

addEventListener('load', () => {
  const frames = [...document.querySelectorAll('iframe')];
  // Tall enough to need no scroll bar, which would take from the width.
  frames.forEach(frame => { frame.style.height = '60000px'; });
  const seen = Object.fromEntries(frames.map(frame => [frame.id, measure(frame)]));
  frames.forEach(frame => frame.remove());
  document.getElementById('result').textContent = JSON.stringify(seen);
});
