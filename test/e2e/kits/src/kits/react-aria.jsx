import * as Aria from 'react-aria-components';
import { FRUITS } from '../fruits.js';

const Popover = (props) => <Aria.Popover style={{ background: 'white' }} {...props} />;
const List = () => (
  <Popover>
    <Aria.ListBox>
      {FRUITS.map((fruit) => (
        <Aria.ListBoxItem key={fruit} id={fruit}>
          {fruit}
        </Aria.ListBoxItem>
      ))}
    </Aria.ListBox>
  </Popover>
);

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Aria.ModalOverlay
    isDismissable
    isOpen={isOpen}
    onOpenChange={onClose}
    style={{ position: 'fixed', inset: 0, zIndex: 2000, background: '#0008' }}
  >
    <Aria.Modal style={{ width: 300, margin: 80, background: 'white' }}>
      <Aria.Dialog aria-label="Theirs">{children}</Aria.Dialog>
    </Aria.Modal>
  </Aria.ModalOverlay>
);

export const Menu = ({ onSelect }) => (
  <Aria.MenuTrigger>
    <Aria.Button>Actions</Aria.Button>
    <Popover>
      <Aria.Menu onAction={onSelect}>
        {FRUITS.map((fruit) => (
          <Aria.MenuItem key={fruit} id={fruit}>
            {fruit}
          </Aria.MenuItem>
        ))}
      </Aria.Menu>
    </Popover>
  </Aria.MenuTrigger>
);

export const popups = {
  menu: ({ onPick }) => <Menu onSelect={onPick} />,
  select: ({ onPick }) => (
    <Aria.Select aria-label="Fruit" onChange={onPick}>
      <Aria.Button>
        <Aria.SelectValue />
      </Aria.Button>
      <List />
    </Aria.Select>
  ),
  combobox: ({ onPick }) => (
    <Aria.ComboBox aria-label="Fruit" onChange={(key) => key && onPick(key)}>
      <Aria.Input />
      <Aria.Button data-opens>▼</Aria.Button>
      <List />
    </Aria.ComboBox>
  ),
  date: ({ onPick }) => (
    <Aria.DatePicker aria-label="Day" onChange={(date) => onPick(date.day)}>
      <Aria.Group>
        <Aria.Button>▼</Aria.Button>
      </Aria.Group>
      <Popover>
        <Aria.Dialog>
          <Aria.Calendar>
            <Aria.CalendarGrid>{(date) => <Aria.CalendarCell date={date} />}</Aria.CalendarGrid>
          </Aria.Calendar>
        </Aria.Dialog>
      </Popover>
    </Aria.DatePicker>
  ),
};
