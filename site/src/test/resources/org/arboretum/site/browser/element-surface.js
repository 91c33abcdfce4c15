// Uses the element and its frame as a page's script would, and lists each thing that worked.
async ({script, embed}) => {
  const found = new Set();
  const note = (worked, what) => worked && found.add(what);
  const until = async holds => {
    for (const end = performance.now() + 20000; !holds() && performance.now() < end; ) {
      await new Promise(requestAnimationFrame);
    }
    return holds();
  };
  const describe = async file => {
    const picture = Object.assign(new Image(), {src: URL.createObjectURL(file)});
    await picture.decode();
    return `${file.type.split(';')[0]} ${picture.naturalWidth}x${picture.naturalHeight}`;
  };
  const reaches = async (host, state) =>
    note(await until(() => host.dataset.state === state), 'attribute data-state=' + state);

  const host = document.body.appendChild(document.createElement('fractal-tree'));
  host.tree = 'vee?angle=10';
  document.head.append(Object.assign(document.createElement('script'), {src: script}));
  await reaches(host, 'ready');
  note(host.tree.startsWith('vee?angle=10&'), 'property tree is set before the element is defined');

  host.setAttribute('tree', 'vee?angle=20');
  await reaches(host, 'drawing');
  note(host.tree.startsWith('vee?angle=20&'), 'attribute tree');
  note(host.tree.includes('&ratio=0.5&'), 'property tree is read');
  host.setAttribute('controls', 'ratio');
  note(await until(() => host.shadowRoot.querySelector('input[type=range]')), 'attribute controls');

  document.addEventListener('change', event =>
    note(event.detail.tree.startsWith('vee?angle=30&'), 'event change bubbles with detail.tree'));
  host.tree = 'vee?angle=30';
  note(host.tree.startsWith('vee?angle=30&'), 'property tree is set');
  for (const given of [[], ['png', 40], ['png', 40, 30], ['svg', 40, 30], ['png', 0]]) {
    const outcome = await host.export(...given).then(async file => 'gives ' + await describe(file), () => 'is rejected');
    found.add(`method export(${given}) ${outcome}`);
  }
  host.tree = 'vee?angle=-1';
  await reaches(host, 'error');

  const heard = [];
  addEventListener('message', ({data}) => heard.push(data));
  const frame = Object.assign(document.createElement('iframe'), {src: embed + '#vee?angle=40', width: 400, height: 320});
  document.body.replaceChildren(frame);
  const exchange = async (question, subject, expected) => {
    if (question) {
      heard.length = 0;
      frame.contentWindow.postMessage(question, '*');
    }
    const answer = await until(() => heard.find(message => message.subject === subject)) ?? {};
    const prefix = `${question?.subject ?? 'unasked'}: ${subject} with `;
    for (const [key, pattern] of Object.entries(expected)) {
      note(key in answer && pattern.test(answer[key]), prefix + key);
    }
    if (answer.file) {
      found.add(prefix + 'file ' + await describe(answer.file));
    }
  };
  await exchange(null, 'arboretum.ready', {tree: /^vee\?angle=40&/});
  await exchange(null, 'lti.frameResize', {height: /^\d{3}$/});
  await exchange({subject: 'arboretum.set', tree: 'vee?angle=50'}, 'arboretum.change', {tree: /^vee\?angle=50&/});
  await exchange({subject: 'arboretum.get', id: 7}, 'arboretum.tree', {tree: /^vee\?angle=50&/, id: /^7$/});
  await exchange({subject: 'arboretum.export', format: 'svg', width: 40, height: 30, id: 8}, 'arboretum.file', {id: /^8$/});
  await exchange({subject: 'arboretum.export', width: 0, id: 9}, 'arboretum.error', {message: /\b0\b|0x0/, id: /^9$/});
  await exchange({subject: 'arboretum.set', tree: 'vee?angle=-1'}, 'arboretum.error', {message: /angle/});
  return [...found];
}
