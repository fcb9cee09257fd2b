const search = document.getElementById('search');
const links = document.querySelectorAll('nav li');

// A menu repeats its commands' summaries, which would make every group a match.
const pages = [...document.querySelectorAll('main > section')].map((section, at) => ({
  section,
  link: links[at],
  text: [...section.children].filter(part => !part.matches('.menu, h3')).map(part => part.textContent).join(' ').toLowerCase(),
}));

function filter() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const page of pages) {
    page.section.hidden = page.link.hidden = !words.every(word => page.text.includes(word));
  }
  const found = pages.filter(page => !page.section.hidden).length;
  document.getElementById('count').textContent = words.length ? `${found} of ${pages.length} pages` : '';
}

search.addEventListener('input', filter);
document.addEventListener('keydown', event => {
  if (event.key === '/' && event.target !== search) {
    event.preventDefault();
    search.focus();
  }
});

// A link in a menu may lead to a page that the search hides.
document.querySelector('main').addEventListener('click', event => {
  if (event.target.closest('.menu a')) {
    search.value = '';
    filter();
  }
});

search.value = new URLSearchParams(location.search).get('q') ?? '';
filter();
