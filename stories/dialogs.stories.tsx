import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent } from 'storybook/test';
import DeleteFileDemo from './demos/delete-file';
import deleteFileSource from './demos/delete-file?raw';
import DeleteProjectDemo from './demos/delete-project';
import deleteProjectSource from './demos/delete-project?raw';
import DocumentEditorDemo from './demos/document-editor';
import documentEditorSource from './demos/document-editor?raw';
import EditMemberDemo from './demos/edit-member';
import editMemberSource from './demos/edit-member?raw';
import UploadConflictsDemo from './demos/upload-conflicts';
import uploadConflictsSource from './demos/upload-conflicts?raw';
import OwnModalDemo from './demos/own-modal';
import ownModalSource from './demos/own-modal?raw';
import { asTest, click, closed, demo, failed, fill, hasFocus, opened, shows } from './support/play';

export default { title: 'Dialogs' } as Meta;

export const DeleteFile: StoryObj = {
  ...demo(DeleteFileDemo, deleteFileSource),
  play: asTest(async () => {
    await click('Delete Budget.xlsx');
    await opened('Delete Budget.xlsx?');
    await click('Delete');
    await closed();
    await click('Delete Minutes.docx');
    await click('Delete');
    await closed();
    await click('Delete Roadmap.pdf');
    await click('Delete');
    await shows('There are no files.');
    await closed();
    await hasFocus('Reset the demo');
  }),
};

export const DeleteProject: StoryObj = {
  ...demo(DeleteProjectDemo, deleteProjectSource),
  play: asTest(async () => {
    await click('Delete project');
    await opened('Delete storefront?');
    await fill(/storefront/, 'storefront');
    await click('Delete');
    await failed('still running');
    await click('Delete');
    await shows('The project was deleted.');
    await closed();
    await hasFocus('Reset the demo');
  }),
};

export const DocumentEditor: StoryObj = {
  ...demo(DocumentEditorDemo, documentEditorSource),
  play: asTest(async () => {
    const text = () => screen.findByRole('textbox', { name: 'Text' });
    await click('Rename');
    await opened('Rename');
    await fill('Name', '   ');
    await click('OK');
    await shows('Enter a name.');
    await fill('Name', 'Notes');
    await click('OK');
    await closed();

    await click('Close');
    await shows('The document is closed.');
    await click('Open');
    await fill('Text', 'Kept');
    await click('Close');
    await opened('Save your changes?');
    await click('Save');
    await opened('Notes was saved');
    await click('OK');
    await closed();

    await click('Open');
    await fill('Text', 'Thrown away');
    await click('Close');
    await opened('Save your changes?');
    await click('Discard');
    await closed();
    await click('Open');
    await expect(await text()).toHaveValue('Kept');
    await shows('All changes are saved.');
  }),
};

export const EditMember: StoryObj = {
  ...demo(EditMemberDemo, editMemberSource),
  play: asTest(async () => {
    await click('Edit Support desk');
    await opened('Edit member');
    await fill('Name', '   ');
    await click('Save');
    await shows('Enter a name.');
    await fill('Name', 'Desk');
    await userEvent.keyboard('{Escape}');
    await opened('Discard your changes?');
    await click('Keep editing');
    await opened('Edit member');
    await click('Works for another company', 'checkbox');
    await fill('Company', 'Example Help');
    await fill('Email', 'sales@example.com');
    await click('Save');
    await shows('That address is in use.');
    await fill('Email', 'desk@example.com');
    await click('Save');
    await shows('Desk (Example Help)');
    await shows('desk@example.com');
    await closed();
  }),
};

export const UploadConflicts: StoryObj = {
  ...demo(UploadConflictsDemo, uploadConflictsSource),
  play: asTest(async () => {
    await click('Upload');
    await opened(/logo/);
    await click('Replace');
    await opened(/cover/);
    await click('Keep both');
    await opened(/terms/);
    await click('Skip');
    await closed();
    await expect(screen.getByRole('list')).toHaveTextContent(
      'logo.svgReplacedcover.jpgKept bothterms.pdfSkipped',
    );
  }),
};

export const OwnModal: StoryObj = {
  ...demo(OwnModalDemo, ownModalSource),
  name: 'useDeferred with your own modal',
  play: asTest(async () => {
    await click('Assign Wrong invoice');
    await opened(/Wrong invoice/);
    await click('Billing');
    await shows('Wrong invoice: Billing');
    await hasFocus('Assign Wrong invoice');
    await click('Assign Late parcel');
    await click('Cancel');
    await closed();
    await shows('Late parcel: not assigned');
  }),
};
