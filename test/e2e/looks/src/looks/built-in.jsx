import 'react-deferred-ui/styles.css';

document.documentElement.style.cssText = 'color-scheme: light dark; font-family: sans-serif';
