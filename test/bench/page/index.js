export * from './behaviour.jsx';
export * from './cycle.jsx';
export * from './forms.jsx';
export * from './growth.jsx';
export * from './memory.jsx';
export * from './paint.jsx';
export { back, keystroke } from './wizard.jsx';
